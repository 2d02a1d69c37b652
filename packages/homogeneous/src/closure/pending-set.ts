import type { Problem } from "@filterplan/model";

/** The placed services outside the trunk, with walks along the precedences among them. */
export class PendingSet {
  private readonly isPending: boolean[];
  private readonly seenIn: number[];
  private walk = 0;
  private work = 0;

  constructor(private readonly problem: Problem) {
    this.isPending = new Array<boolean>(problem.size).fill(false);
    this.seenIn = new Array<number>(problem.size).fill(0);
  }

  add(service: number): void {
    this.isPending[service] = true;
  }

  remove(service: number): void {
    this.isPending[service] = false;
  }

  /** The pending ones among `services`, with all their pending ancestors. */
  closureOf(services: readonly number[]): number[] {
    const found: number[] = [];
    this.walk++;
    this.visit(services, found);
    for (const service of found) this.visit(this.problem.predecessors[service], found);
    return found;
  }

  /**
   * The other pending services that pass a test and are linked to the closed set `base` through such services.
   * A group with no such link gains nothing from `base`, and was not worth having without it.
   */
  linkedTo(base: readonly number[], passes: (service: number) => boolean): number[] {
    const { predecessors, successors } = this.problem;
    const found: number[] = [];
    this.walk++;
    for (const service of base) this.seenIn[service] = this.walk;
    for (const service of base) this.visit(successors[service], found, passes);
    for (const service of found) {
      this.visit(predecessors[service], found, passes);
      this.visit(successors[service], found, passes);
    }
    return found;
  }

  /** The work of the walks since the last call. */
  takeWork(): number {
    const work = this.work;
    this.work = 0;
    return work;
  }

  private visit(services: readonly number[], found: number[], passes?: (service: number) => boolean): void {
    const { isPending, seenIn, walk } = this;
    this.work += 2 + (services.length >> 1);
    for (const service of services) {
      if (seenIn[service] === walk || !isPending[service] || (passes && !passes(service))) continue;
      seenIn[service] = walk;
      found.push(service);
    }
  }
}
