import type { Dice, Range } from "./dice.js";
import type { Aim, Find } from "./landscape.js";

/** The charge for breaking a bound on the period, and one on the latency. */
const PERIOD_WEIGHT: Range = [0.1, 3];
const LATENCY_WEIGHT: Range = [1, 30];
/** By what share the target is under the best period. */
const AMBITION: Range = [1e-3, 2e-2];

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

  private aim: Aim = { minimize: "period", maxPeriod: Infinity, maxLatency: Infinity };
  private latencyWeight = 1;
  private ambition = 0;

  /** Each walk draws its own weights, since no one setting suits all instances. */
  start(aim: Aim, dice: Dice): void {
    const forPeriod = aim.minimize === "period";
    this.aim = aim;
    this.countsPeriod = forPeriod || aim.maxPeriod < Infinity;
    this.countsLatency = !forPeriod || aim.maxLatency < Infinity;
    this.periodWeight = forPeriod ? 1 : dice.within(PERIOD_WEIGHT);
    this.latencyWeight = dice.within(LATENCY_WEIGHT);
    this.ambition = dice.within(AMBITION);
    this.targetPeriod = this.countsPeriod ? aim.maxPeriod : Infinity;
  }

  get maxLatency(): number {
    return this.aim.maxLatency;
  }

  /** Moves the target under a new best point. Returns whether it moved. */
  follow(find: Find): boolean {
    if (this.aim.minimize !== "period" || find.overrun > 0) return false;
    this.targetPeriod = Math.min(this.aim.maxPeriod, find.value) - this.ambition;
    return true;
  }

  ofLatency(latency: number): number {
    return this.aim.minimize === "latency" ? latency : this.latencyWeight * Math.max(0, latency - this.aim.maxLatency);
  }

  /** The logarithm of the greatest latency that has at most this energy. */
  latencyWithin(energy: number): number {
    if (this.aim.minimize === "latency") return energy;
    return energy < 0 ? -Infinity : this.aim.maxLatency + energy / this.latencyWeight;
  }

  value(period: number, latency: number): number {
    return this.aim.minimize === "period" ? period : latency;
  }

  overrun(period: number, latency: number): number {
    const { minimize, maxPeriod, maxLatency } = this.aim;
    return Math.max(0, minimize === "period" ? latency - maxLatency : period - maxPeriod);
  }

  /** A quick guess at whether a point beats `find`, before its period is worked out. */
  isPromising(shortfall: number, latency: number, logScale: number, find: Find | undefined): boolean {
    if (!find || find.overrun > 0) return true;
    if (this.aim.minimize === "period") return shortfall < 8 * this.ambition;
    return shortfall < 1e-9 && Math.log(latency) + logScale < find.value;
  }
}
