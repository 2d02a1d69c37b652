/** Lower bounds on the period and the latency of the chains that start with a given prefix. */
import { logAdd, type Meter, type Problem, type Steps } from "@filterplan/model";
import { leastLoads } from "./least-loads.js";
import { leastWork } from "./least-work.js";
import { PowerBound } from "./powers.js";

/** What is known of the services after a prefix, in logarithms, for a volume of 1 where they start. */
export interface Suffix {
  /** Lower bounds on their loads, in increasing order. */
  readonly loads: Float64Array;
  /** How much more their loads must add up to than those bounds do. */
  readonly logExtraWork: number;
  /** The same for the powers of the loads that `powers.ts` uses. */
  readonly logExtraPowers: number;
}

const EXPONENTS = [1 / 2, 1 / 4, 1 / 8];

export class ChainBounds {
  private readonly powerBound: PowerBound;
  /** The power of a load is the load of a service whose cost and selectivities are raised to that power. */
  private readonly raised: Problem;
  private readonly logTimes: Float64Array;
  private readonly times: Float64Array;

  /** `lateness` is each service's place in a good chain. Takes the exponent that does best on the whole problem. */
  static *of(problem: Problem, lateness: ArrayLike<number>, meter: Meter): Steps<ChainBounds> {
    const candidates = EXPONENTS.map((exponent) => new ChainBounds(problem, lateness, exponent));
    const logs: number[] = [];
    for (const bounds of candidates) {
      if (meter.spend(200 * problem.size)) yield;
      logs.push(bounds.latency([], 0, bounds.suffix(problem.order, true)));
    }
    if (meter.spend(200 * problem.size)) yield;
    return candidates[logs.indexOf(Math.max(...logs))];
  }

  private constructor(
    private readonly problem: Problem,
    private readonly lateness: ArrayLike<number>,
    exponent: number,
  ) {
    const raise = (logs: Float64Array): Float64Array => logs.map((log) => exponent * log);
    this.raised = { ...problem, logCost: raise(problem.logCost), logSelectivity: raise(problem.logSelectivity) };
    this.powerBound = new PowerBound(problem.logSpeed, exponent);
    this.logTimes = new Float64Array(problem.size);
    this.times = new Float64Array(problem.size);
  }

  /** The logarithm of a lower bound on the objective of any chain. */
  overall(): number {
    const { goal, order, size, rounding } = this.problem;
    if (goal.minimize === "latency") return this.latency([], 0, this.suffix(order, true)) - rounding;
    return this.period(new Uint8Array(size), 0, this.suffix(order, false)) - rounding;
  }

  suffix(rest: readonly number[], countsLatency: boolean): Suffix {
    const loads = leastLoads(this.problem, rest);
    const logExtra = (problem: Problem, exponent: number): number => {
      if (!countsLatency) return -Infinity;
      const { logWork } = leastWork(problem, rest, this.lateness);
      const counted = loads.reduce((sum, log) => logAdd(sum, exponent * log), -Infinity);
      return logWork > counted ? logWork + Math.log(-Math.expm1(counted - logWork)) : -Infinity;
    };
    const logExtraWork = logExtra(this.problem, 1);
    return { loads, logExtraWork, logExtraPowers: logExtra(this.raised, this.powerBound.exponent) };
  }

  /** The largest time of the services after the prefix, at their least loads, on the servers that are not `taken`. */
  period(taken: Uint8Array, logVolume: number, { loads }: Suffix): number {
    let period = -Infinity;
    for (let rank = 0, k = loads.length - 1; k >= 0; rank++) {
      if (!taken[rank]) period = Math.max(period, logVolume + loads[k--] - this.problem.logSpeed[rank]);
    }
    return period;
  }

  /**
   * The latency of the prefix's loads, given in increasing order, with the least loads of the rest and the extras.
   * The times on the `skipped` fastest servers are left out.
   */
  latency(prefix: readonly number[], logVolume: number, suffix: Suffix, skipped = 0): number {
    const { loads, logExtraWork, logExtraPowers } = suffix;
    const { logTimes, times, powerBound } = this;
    const { size, logSpeed } = this.problem;
    // Whichever services the extra work falls to, it runs no faster than on the fastest server.
    const logExtraTime = logVolume + logExtraWork - logSpeed[0];
    let scale = logExtraTime;
    for (let rank = size - 1, p = 0, k = 0; rank >= 0; rank--) {
      const isPrefix = k === loads.length || (p < prefix.length && prefix[p] <= logVolume + loads[k]);
      logTimes[rank] = (isPrefix ? prefix[p++] : logVolume + loads[k++]) - logSpeed[rank];
      scale = Math.max(scale, logTimes[rank]);
    }
    if (scale === -Infinity) return scale;
    let total = 0;
    for (let rank = 0; rank < size; rank++) {
      logTimes[rank] -= scale;
      times[rank] = Math.exp(logTimes[rank]);
      if (rank >= skipped) total += times[rank];
    }
    const extraPowers = Math.exp(logExtraPowers + powerBound.exponent * (logVolume - logSpeed[0] - scale));
    const extraTime = Math.max(Math.exp(logExtraTime - scale), powerBound.timeFor(extraPowers, times, logTimes));
    return scale + Math.log(total + extraTime);
  }
}
