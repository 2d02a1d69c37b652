import type { Energy } from "../energy.js";

/** Evaluation stops once the services left could add no more than about this share to the latency. */
const NEGLIGIBLE = 1e-4;

/** The figures of a plan as its services are placed, in plain numbers. It says when to stop decoding. */
export class Evaluation {
  period = 0;
  latency = 0;
  shortfall = 0;
  /** The time above which a service adds to the shortfall. */
  target = Infinity;

  private logScale = 0;
  private maxLatency = Infinity;
  private ceiling = Infinity;
  private latencyLimit = Infinity;

  constructor(private readonly terms: Energy) {}

  get countsLatency(): boolean {
    return this.terms.countsLatency;
  }

  /** Takes up the energy's present target, for times in units of the scale. */
  retarget(logScale: number): void {
    this.logScale = logScale;
    this.target = Math.exp(this.terms.targetPeriod - logScale);
    this.maxLatency = Math.exp(this.terms.maxLatency - logScale);
  }

  /** Starts on a plan that is only wanted if its energy is at most `ceiling`. */
  begin(ceiling: number): void {
    this.ceiling = ceiling;
    this.resume(0, 0, 0);
  }

  /** Skips to the figures of a head of the plan that is already evaluated. */
  resume(period: number, latency: number, shortfall: number): void {
    this.period = period;
    this.latency = latency;
    this.shortfall = shortfall;
    this.updateLimit();
  }

  /** Counts a service. Returns false once the plan is sure to be over the ceiling. */
  add(time: number, finish: number): boolean {
    if (time > this.period) this.period = time;
    if (finish > this.latency) this.latency = finish;
    if (time > this.target) {
      this.shortfall += Math.log(time / this.target);
      this.updateLimit();
    }
    return this.latency <= this.latencyLimit;
  }

  /** Whether services that take at most this long each can be left out of the figures. */
  canIgnore(longest: number): boolean {
    if (longest > this.period || longest > this.target) return false;
    if (!this.countsLatency) return true;
    const decidesBound = this.latency <= this.maxLatency && this.latency + 10 * longest > this.maxLatency;
    return longest <= NEGLIGIBLE * this.latency && !decidesBound;
  }

  logPeriod(): number {
    return Math.log(this.period) + this.logScale;
  }

  logLatency(): number {
    return Math.log(this.latency) + this.logScale;
  }

  energy(): number {
    const { terms } = this;
    return terms.periodWeight * this.shortfall + (terms.countsLatency ? terms.ofLatency(this.logLatency()) : 0);
  }

  private updateLimit(): void {
    const logLimit = this.terms.latencyWithin(this.ceiling - this.terms.periodWeight * this.shortfall);
    this.latencyLimit = logLimit === -Infinity ? -1 : Math.exp(logLimit - this.logScale);
  }
}
