import type { Problem } from "@filterplan/model";

const PENDING = 2 ** 29;

/** The placed services outside the core, with walks along the precedences among them. */
export class PendingSet {
  /** By service: its position in the core, or `PENDING`, or -1 while it is unplaced. */
  private readonly position: number[];
  private readonly seenIn: number[];
  private walk = 0;
  private work = 0;

  constructor(private readonly problem: Problem) {
    this.position = new Array<number>(problem.size).fill(-1);
    this.seenIn = new Array<number>(problem.size).fill(0);
  }

  add(service: number): void {
    this.position[service] = PENDING;
  }

  moveToCore(service: number, position: number): void {
    this.position[service] = position;
  }

  /** The pending ones among `services`, with all their pending ancestors, when the core had this length. */
  closureOf(services: readonly number[], coreLength: number = PENDING): number[] {
    const found: number[] = [];
    this.walk++;
    this.visit(services, found, coreLength);
    for (const service of found) this.visit(this.problem.predecessors[service], found, coreLength);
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
    for (const service of base) this.visit(successors[service], found, PENDING, passes);
    for (const service of found) {
      this.visit(predecessors[service], found, PENDING, passes);
      this.visit(successors[service], found, PENDING, passes);
    }
    return found;
  }

  /** The work of the walks since the last call. */
  takeWork(): number {
    const work = this.work;
    this.work = 0;
    return work;
  }

  private visit(
    services: readonly number[],
    found: number[],
    from: number,
    passes?: (service: number) => boolean,
  ): void {
    const { position, seenIn, walk } = this;
    this.work += 2 + (services.length >> 1);
    for (const service of services) {
      if (seenIn[service] === walk || position[service] < from || (passes && !passes(service))) continue;
      seenIn[service] = walk;
      found.push(service);
    }
  }
}
