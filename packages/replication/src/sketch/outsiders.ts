import type { Problem } from "@filterplan/model";

/** Some services, with their required ancestors that are not in the spine. It allocates nothing as it is used. */
export class Outsiders {
  /** The first `size` entries count. */
  readonly members: Int32Array;
  size = 0;
  /** The service that was added last, or −1. */
  last = -1;
  private readonly seenIn: Float64Array;
  private round = 1;

  /** @param joinedAt - Above 0 for the services in the spine. */
  constructor(
    private readonly problem: Problem,
    private readonly joinedAt: Int32Array,
  ) {
    this.members = new Int32Array(problem.size);
    this.seenIn = new Float64Array(problem.size);
  }

  clear(): void {
    this.round++;
    this.size = 0;
    this.last = -1;
  }

  /** Adds a service that is not a member, and what it requires. Gives the index of the first new member. */
  add(service: number): number {
    const { members, seenIn, joinedAt, round } = this;
    const first = this.size;
    members[this.size++] = this.last = service;
    seenIn[service] = round;
    for (let at = first; at < this.size; at++) {
      for (const j of this.problem.predecessors[members[at]]) {
        if (joinedAt[j] > 0 || seenIn[j] === round) continue;
        seenIn[j] = round;
        members[this.size++] = j;
      }
    }
    return first;
  }
}
