import type { Objective, Solution } from "./neighbourhood.js";
import type { Range, Xorshift } from "./xorshift.js";

/** The penalty for breaking a bound on the period, and one on the latency. */
const PERIOD_WEIGHT: Range = [0.1, 3];
const LATENCY_WEIGHT: Range = [1, 30];
/** By what share the target is under the best period. */
const TARGET_GAIN: Range = [1e-3, 2e-2];

/**
 * What annealing minimises, from the logarithms of a plan's times.
 *
 * The period is a maximum, which most moves leave as it is. So it counts as a *shortfall*: the sum,
 * over the services, of how far each is above a target. The target is the bound on the period or,
 * where the period is the objective, a little under the best so far. The latency counts as itself,
 * or as how far it is over its bound. Bounds are soft, so a walk can start outside them and cut across.
 */
export class Energy {
  targetPeriod = Infinity;
  countsPeriod = false;
  countsLatency = false;
  periodWeight = 1;

  private objective: Objective = { minimize: "period", maxPeriod: Infinity, maxLatency: Infinity };
  private latencyWeight = 1;
  private targetGain = 0;

  /** Each walk draws its own weights, since no one setting suits all instances. */
  start(objective: Objective, random: Xorshift): void {
    const forPeriod = objective.minimize === "period";
    this.objective = objective;
    this.countsPeriod = forPeriod || objective.maxPeriod < Infinity;
    this.countsLatency = !forPeriod || objective.maxLatency < Infinity;
    this.periodWeight = forPeriod ? 1 : random.within(PERIOD_WEIGHT);
    this.latencyWeight = random.within(LATENCY_WEIGHT);
    this.targetGain = random.within(TARGET_GAIN);
    this.targetPeriod = this.countsPeriod ? objective.maxPeriod : Infinity;
  }

  get maxLatency(): number {
    return this.objective.maxLatency;
  }

  /** Moves the target under a new best solution. Returns whether it moved. */
  follow(best: Solution): boolean {
    if (this.objective.minimize !== "period" || best.violation > 0) return false;
    this.targetPeriod = Math.min(this.objective.maxPeriod, best.value) - this.targetGain;
    return true;
  }

  ofLatency(latency: number): number {
    return this.objective.minimize === "latency"
      ? latency
      : this.latencyWeight * Math.max(0, latency - this.objective.maxLatency);
  }

  /** The logarithm of the greatest latency that has at most this energy. */
  latencyWithin(energy: number): number {
    if (this.objective.minimize === "latency") return energy;
    return energy < 0 ? -Infinity : this.objective.maxLatency + energy / this.latencyWeight;
  }

  value(period: number, latency: number): number {
    return this.objective.minimize === "period" ? period : latency;
  }

  violation(period: number, latency: number): number {
    const { minimize, maxPeriod, maxLatency } = this.objective;
    return Math.max(0, minimize === "period" ? latency - maxLatency : period - maxPeriod);
  }

  /** A quick guess at whether a solution beats `best`, before its period is worked out. */
  isPromising(shortfall: number, latency: number, logScale: number, best: Solution | undefined): boolean {
    if (!best || best.violation > 0) return true;
    if (this.objective.minimize === "period") return shortfall < 8 * this.targetGain;
    return shortfall < 1e-9 && Math.log(latency) + logScale < best.value;
  }
}
