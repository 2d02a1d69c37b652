import type { Problem } from "@filterplan/model";

const UNPLACED = 0;
const PENDING = 1;
const JOINED = 2;

/**
 * The closure step of Algorithm 2, by a rule of thumb in place of a minimum cut.
 *
 * Every service follows the *core*. A placed service joins it once a filter, with its pending
 * ancestors and the pending filters that they free, lowers the volume. This misses only sets in which
 * several filters share the cost of different expanders, so a plan is never rated too low.
 */
export class GreedyClosure {
  /** What the core lets through. */
  volume = 1;
  /** By ready service: what its pending ancestors add to that, as a factor. */
  readonly extra: Float64Array;
  /** The first `readyCount` are the unplaced services whose required predecessors are all placed. */
  readonly ready: Int32Array;
  readyCount = 0;
  work = 0;

  private readonly roots: Int32Array;
  private readonly required: Int32Array;
  private readonly missing: Int32Array;
  private readonly state: Uint8Array;
  private readonly found: Int32Array;
  private foundCount = 0;
  private readonly seenIn: Float64Array;
  private walk = 0;

  constructor(
    private readonly problem: Problem,
    private readonly selectivity: Float64Array,
  ) {
    const { size, predecessors, order } = problem;
    this.extra = new Float64Array(size).fill(1);
    this.ready = new Int32Array(size);
    this.roots = Int32Array.from(order.filter((service) => predecessors[service].length === 0));
    this.required = Int32Array.from(predecessors, (list) => list.length);
    this.missing = new Int32Array(size);
    this.state = new Uint8Array(size);
    this.found = new Int32Array(size);
    this.seenIn = new Float64Array(size);
  }

  reset(): void {
    this.volume = 1;
    this.ready.set(this.roots);
    this.readyCount = this.roots.length;
    this.missing.set(this.required);
    this.state.fill(UNPLACED);
    this.work += 6 + (this.state.length >> 6);
  }

  /** Places the service at position `at` of `ready`. The last one fills its position, and new ones go behind. */
  place(at: number): void {
    const { ready, state, missing, extra } = this;
    const service = ready[at];
    ready[at] = ready[--this.readyCount];
    state[service] = PENDING;
    const unavoidable = this.readyCount === 0;
    if (this.selectivity[service] <= 1 || unavoidable) this.tryToJoin(service, unavoidable);
    const successors = this.problem.successors[service];
    for (let index = 0; index < successors.length; index++) {
      const next = successors[index];
      if (--missing[next] > 0) continue;
      ready[this.readyCount++] = next;
      extra[next] = this.gather(next);
    }
    this.work += 2 + (successors.length >> 1);
  }

  private tryToJoin(service: number, unavoidable: boolean): void {
    const { state, extra, ready } = this;
    this.foundCount = 0;
    const factor = this.selectivity[service] * (extra[service] === 1 ? 1 : this.gather(service));
    if (factor > 1 && !unavoidable) return;
    this.volume *= factor;
    state[service] = JOINED;
    if (this.foundCount === 0) return;
    for (let index = 0; index < this.foundCount; index++) state[this.found[index]] = JOINED;
    for (let at = 0; at < this.readyCount; at++) if (extra[ready[at]] !== 1) extra[ready[at]] = this.gather(ready[at]);
    this.work += this.readyCount >> 3;
  }

  /** Lists a service's pending ancestors and the pending filters that they free. Returns the product of them all. */
  private gather(origin: number): number {
    const { state, seenIn, found, selectivity } = this;
    const { predecessors, successors } = this.problem;
    const walk = ++this.walk;
    let count = 0;
    let factor = 1;
    seenIn[origin] = walk;
    for (let index = -1; index < count; index++) {
      const above = predecessors[index < 0 ? origin : found[index]];
      for (let k = 0; k < above.length; k++) {
        if (state[above[k]] !== PENDING || seenIn[above[k]] === walk) continue;
        seenIn[above[k]] = walk;
        found[count++] = above[k];
      }
      this.work += 1 + (above.length >> 2);
    }
    for (let index = 0; index < count; index++) {
      factor *= selectivity[found[index]];
      const below = successors[found[index]];
      for (let k = 0; k < below.length; k++) {
        if (state[below[k]] !== PENDING || seenIn[below[k]] === walk || !this.isFreed(below[k])) continue;
        seenIn[below[k]] = walk;
        found[count++] = below[k];
      }
      this.work += 1 + (below.length >> 2);
    }
    this.foundCount = count;
    return factor;
  }

  private isFreed(service: number): boolean {
    if (this.selectivity[service] >= 1) return false;
    for (const other of this.problem.predecessors[service]) {
      if (this.state[other] === PENDING && this.seenIn[other] !== this.walk) return false;
    }
    return true;
  }
}
