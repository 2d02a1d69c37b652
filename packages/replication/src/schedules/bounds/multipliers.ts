/**
 * The Lagrangian relaxation that makes a schedule a chain: what one service adds to it, given the multipliers.
 *
 * Give each service a *width*: the logarithm of the factor by which it is sure to lower later volumes. Let Y(t) be the
 * total width of the services that run at time t, and g any concave function that rises from 0 to 1. Then the latency
 * is at least ∫ g(Y(t)) dt. A service of width y that starts while a width p is running adds at least its duration
 * times g(p + y) − g(p) to that, since those others can only finish. And its volume is at least e^p times what it would
 * be in the chain that lists the services as they start. So overlap saves time but takes speed. With a multiplier on
 * each tier's speed, each service picks its best p and floor by itself, and only the order of the chain is left.
 */
import type { Setting } from "../../state/setting.js";

/** Neighbouring tiers that share a multiplier. For time, they count as their fastest. */
export interface TierGroup {
  readonly capacity: number;
  /** The duration for each unit of speed demanded. */
  readonly slowness: number;
}

/**
 * g(p) = (1 − e^−p − p e^−W) / (1 − e^−W − W e^−W) up to a width W, and 1 beyond. Its slope falls as e^−p does, which
 * leaves a typical service no overlap that is cheaper than the others.
 */
export class Overlap {
  private readonly atMost: number;
  private readonly norm: number;

  constructor(readonly most: number) {
    this.atMost = Math.exp(-most);
    this.norm = -Math.expm1(-most) - most * this.atMost;
  }

  /** g(p), given e^−p too. */
  share(width: number, passed: number): number {
    return width >= this.most ? 1 : (1 - passed - width * this.atMost) / this.norm;
  }

  /** e^p (g(p + y) − g(p)) at `growth` = e^p, given e^−y too. It is convex in the growth, and never rises. */
  time(growth: number, width: number, passed: number): number {
    const part = growth * this.atMost;
    if (part >= 1) return 0;
    return (part <= passed ? 1 - passed - width * part : 1 - part * (1 - Math.log(part))) / this.norm;
  }

  /** The growth that minimises `weight` × growth + {@link Overlap.time}. */
  bestGrowth(weight: number, width: number): number {
    const room = (weight * this.norm) / this.atMost;
    return room < Math.min(width, this.most) ? Math.exp(this.most - room) : 1;
  }
}

export class Multipliers {
  /** The weighted speed of the whole platform. */
  readonly budget: number;

  /** @param weight - By group: the time that a unit of speed is worth. It never rises from fast to slow. */
  constructor(
    private readonly setting: Setting,
    private readonly groups: readonly TierGroup[],
    readonly weight: readonly number[],
    readonly overlap: Overlap,
  ) {
    this.budget = groups.reduce((sum, { capacity }, k) => sum + weight[k] * capacity, 0);
  }

  /** The least weighted speed plus time of a service, for each unit of speed that it would demand in the chain. */
  rate(service: number): number {
    const { isChain, width, passed } = this.setting;
    const { weight, overlap } = this;
    return this.groups.reduce((least, { slowness }, k) => {
      const growth = isChain ? 1 : overlap.bestGrowth(weight[k] / slowness, width[service]);
      const time = isChain ? 1 : overlap.time(growth, width[service], passed[service]);
      return Math.min(least, weight[k] * growth + slowness * time);
    }, Infinity);
  }
}
