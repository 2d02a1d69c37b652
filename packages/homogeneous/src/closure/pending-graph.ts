import type { Problem } from "@filterplan/model";

const UNPLACED = 0;
/** Pending, and neither a filter nor required by a pending filter: nobody takes it by choice. */
const INERT = 1;
/** Pending, and a filter or required by a pending filter. */
const LIVE = 2;
const IN_TRUNK = 3;

/** The precedences among the pending services, with the walks that keep each minimum cut local. */
export class PendingGraph {
  private readonly state: number[];
  private readonly seenIn: number[];
  private walk = 0;
  private work = 0;

  constructor(private readonly problem: Problem) {
    this.state = new Array<number>(problem.size).fill(UNPLACED);
    this.seenIn = new Array<number>(problem.size).fill(0);
  }

  add(service: number, isFilter: boolean): void {
    this.state[service] = INERT;
    if (isFilter) for (const member of this.closureOf([service])) this.state[member] = LIVE;
  }

  remove(service: number): void {
    this.state[service] = IN_TRUNK;
  }

  /** The pending ones among `services`, with all their pending ancestors. */
  closureOf(services: readonly number[]): number[] {
    const found: number[] = [];
    this.walk++;
    this.visit(services, INERT, LIVE, found);
    for (const service of found) this.visit(this.problem.predecessors[service], INERT, LIVE, found);
    return found;
  }

  /**
   * The services that may be worth taking once the closed set `taken` is paid for: the live ones
   * linked to it through live ones. The rest gain nothing from `taken`, and were not worth it before.
   */
  unlockedBy(taken: readonly number[]): number[] {
    const { predecessors, successors } = this.problem;
    const found: number[] = [];
    this.walk++;
    for (const service of taken) this.seenIn[service] = this.walk;
    for (const service of taken) if (this.state[service] === LIVE) this.visit(successors[service], LIVE, LIVE, found);
    for (const service of found) {
      this.visit(predecessors[service], LIVE, LIVE, found);
      this.visit(successors[service], LIVE, LIVE, found);
    }
    return found;
  }

  /** The unplaced services whose detour can change with the pending `origin`: those below its live component. */
  unplacedNear(origin: number): number[] {
    const { predecessors, successors } = this.problem;
    const found = [origin];
    this.seenIn[origin] = ++this.walk;
    for (const service of found) {
      if (this.state[service] === LIVE) this.visit(predecessors[service], LIVE, LIVE, found);
      if (this.state[service] !== UNPLACED) this.visit(successors[service], UNPLACED, LIVE, found);
    }
    return found.filter((service) => this.state[service] === UNPLACED);
  }

  /** The work of the walks since the last call. */
  takeWork(): number {
    const work = this.work;
    this.work = 0;
    return work;
  }

  /** Adds to `found` the services not yet seen in this walk whose state is in the range. */
  private visit(services: readonly number[], from: number, to: number, found: number[]): void {
    const { state, seenIn, walk } = this;
    this.work += 1 + (services.length >> 1);
    for (const service of services) {
      if (seenIn[service] === walk || state[service] < from || state[service] > to) continue;
      seenIn[service] = walk;
      found.push(service);
    }
  }
}
