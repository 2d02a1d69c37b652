/** The start of a chain, which grows and shrinks at its end. */
import type { Meter, Problem } from "@filterplan/model";
import { keepsPeriod, volumeAfter } from "../../shared/close-calls.js";
import type { Limit } from "../../shared/limits.js";

export class Prefix {
  readonly order: number[] = [];
  /** The logarithms of its loads, in increasing order. */
  readonly loads: number[] = [];
  /** The servers that it needs to keep the period: for each service, the slowest free one that suffices. */
  readonly taken: Uint8Array;
  private readonly ranks: number[] = [];
  private readonly logVolumes = [0];
  private readonly members: number[];
  private readonly waitsFor: number[];

  /** A service also waits for its earlier twin, if it has one. */
  constructor(
    private readonly problem: Problem,
    private readonly twins: readonly number[],
    private readonly period: Limit,
    private readonly meter: Meter,
  ) {
    this.taken = new Uint8Array(problem.size);
    this.members = new Array((problem.size >> 4) + 1).fill(0);
    this.waitsFor = problem.predecessors.map(({ length }) => length);
  }

  /** The logarithm of the volume that leaves it. */
  get logVolume(): number {
    return this.logVolumes[this.order.length];
  }

  /** The same for any two prefixes of the same services. */
  get key(): string {
    return String.fromCharCode(...this.members);
  }

  has(service: number): boolean {
    return ((this.members[service >> 4] >> (service & 15)) & 1) === 1;
  }

  isReady(service: number): boolean {
    return (
      this.waitsFor[service] === 0 && !this.has(service) && (this.twins[service] < 0 || this.has(this.twins[service]))
    );
  }

  /** Whether a service would keep the period if it came next, on the server of this rank. */
  fits(service: number, rank: number): boolean {
    const { logCost, logSpeed } = this.problem;
    const logTime = this.logVolume + logCost[service] - logSpeed[rank];
    if (logTime <= this.period.sure || logTime > this.period.most) return logTime <= this.period.sure;
    this.meter.spend(100 + 20 * this.order.length);
    return keepsPeriod(this.problem, service, rank, volumeAfter(this.problem, this.order));
  }

  /** Adds a ready service, unless no free server keeps the period. */
  push(service: number): boolean {
    const { logCost, logSelectivity, size } = this.problem;
    let [tooSlow, enough] = [size, -1];
    while (enough + 1 < tooSlow) {
      const middle = (enough + tooSlow) >> 1;
      if (this.fits(service, middle)) enough = middle;
      else tooSlow = middle;
    }
    const rank = enough < 0 ? -1 : this.taken.lastIndexOf(0, enough);
    if (rank < 0) return false;
    const load = this.logVolume + logCost[service];
    this.loads.splice(this.loads.findLastIndex((other) => other <= load) + 1, 0, load);
    this.logVolumes.push(this.logVolume + logSelectivity[service]);
    this.order.push(service);
    this.ranks.push(rank);
    this.toggle(service, rank, -1);
    return true;
  }

  pop(): void {
    const service = this.order.pop() as number;
    this.logVolumes.pop();
    this.loads.splice(this.loads.indexOf(this.logVolume + this.problem.logCost[service]), 1);
    this.toggle(service, this.ranks.pop() as number, 1);
  }

  private toggle(service: number, rank: number, change: number): void {
    this.taken[rank] ^= 1;
    this.members[service >> 4] ^= 1 << (service & 15);
    for (const successor of this.problem.successors[service]) this.waitsFor[successor] += change;
  }
}
