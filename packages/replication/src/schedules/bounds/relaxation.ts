/**
 * Lower bounds on the latency of a node, from the relaxation of `multipliers.ts`.
 *
 * The multipliers are tuned at the root. A node may have used more or less speed than is best there, so each takes the
 * highest bound from a few vectors around them. What is left to solve is a chain of the services that have not started,
 * which depends only on their set. The bounds on the work cover that.
 */
import type { Meter, Steps } from "@filterplan/model";
import { WorkBound } from "../../bounds/work-bound.js";
import { maximise } from "../../shared/nelder-mead.js";
import { Prefix } from "../../volumes/prefix.js";
import type { ClosedSet, Lattice } from "../state/lattice.js";
import type { Run } from "../state/node.js";
import { Multipliers, Overlap, type TierGroup } from "./multipliers.js";

const MOST_GROUPS = 5;
const MOST_TUNING_STEPS = 200;
/** Each vector's factor on the weights, its power on their ratios, and its factor on the width of the overlap. */
const VARIANTS = [
  [1, 1, 1],
  [2, 1, 0.7],
  [0.5, 1, 1.4],
  [1, 0.3, 1],
  [100, 0, 1],
];

export class Relaxation {
  /** By tier. */
  readonly groupOf: number[] = [];
  vectors: Multipliers[] = [];
  private readonly groups: TierGroup[] = [];
  private chains: ((prefix: Prefix) => number)[] = [];
  /** Covers the rounding of every term. */
  private readonly safety: number;

  constructor(
    readonly lattice: Lattice,
    private readonly meter: Meter,
  ) {
    const { platform, problem } = lattice.setting;
    const { logSpeed, capacity, last } = platform;
    this.safety = 1 - 1e-9 - 8 * problem.rounding;
    const count = Math.min(MOST_GROUPS, last + 1);
    for (let k = 0; k < count; k++) {
      const [first, end] = [this.groupOf.length, Math.round(((k + 1) * (last + 1)) / count)];
      while (this.groupOf.length < end) this.groupOf.push(k);
      const logSlowness = lattice.period.log + platform.logUnit - logSpeed[first] - lattice.logTimeUnit;
      this.groups.push({
        capacity: capacity[end - 1] - (capacity[first - 1] ?? 0),
        slowness: Math.exp(Math.min(logSlowness, 100)),
      });
    }
  }

  /** Tunes the multipliers in logarithms. Any multipliers give a true bound. */
  *tune(): Steps<void> {
    const { lattice, meter, groups } = this;
    const { problem } = lattice.setting;
    const root = new Prefix(problem, meter);
    const boundAt = (point: readonly number[]): number => {
      const vector = this.vectorAt(point, VARIANTS[0]);
      return this.chainBound(vector)(root) - vector.budget;
    };
    const point = yield* maximise(
      function* (point) {
        if (meter.spend(200 + (60 + 8 * groups.length) * problem.size)) yield;
        return boundAt(point);
      },
      [Math.log(0.4), Math.log(0.3 * groups[0].slowness), ...groups.slice(1).map(() => -1.5)],
      Math.min(MOST_TUNING_STEPS, problem.size ** 2),
    );
    this.vectors = VARIANTS.map((variant) => this.vectorAt(point, variant));
    this.chains = this.vectors.map((vector) => this.chainBound(vector));
  }

  get budgets(): number[] {
    return this.vectors.map(({ budget }) => budget / this.safety);
  }

  /** Fills in a set's `rest` for one vector, and gives it. */
  *restOf(set: ClosedSet, m: number): Steps<number> {
    set.rest[m] = this.chains[m](yield* this.lattice.prefixOf(set)) * this.safety;
    if (this.meter.spend(10)) yield;
    return set.rest[m];
  }

  /** The bound for a node whose set has its `rest`. */
  bound({ rest }: ClosedSet, now: number, running: readonly Run[], budget: readonly number[]): number {
    let bound = 0;
    for (let m = 0; m < rest.length; m++) {
      const own = this.timeOf(this.vectors[m], now, running) + rest[m] - budget[m];
      if (own > bound) bound = own;
    }
    return bound;
  }

  /** The time `now`, and ∫ g from then on over the runs, which go by increasing finish. */
  timeOf({ overlap }: Multipliers, now: number, running: readonly Run[]): number {
    const { width, passed, isChain } = this.lattice.setting;
    let [sum, product] = [0, 1];
    let time = now;
    for (let at = running.length - 1; at >= 0; at--) {
      const { arc, finish } = running[at];
      sum += width[arc.service];
      product *= passed[arc.service];
      if (isChain || sum >= overlap.most) return (time + finish - now) * this.safety;
      time += (finish - (at > 0 ? running[at - 1].finish : now)) * overlap.share(sum, product);
    }
    return time * this.safety;
  }

  /** A point is the width of the overlap, the weight of the slowest group, and by how much each faster one is up. */
  private vectorAt(point: readonly number[], [scale, power, width]: readonly number[]): Multipliers {
    const [logWidth, logWeight, ...rises] = point.map((log) => Math.max(-40, Math.min(10, log)));
    const weight = [Math.exp(logWeight)];
    for (const rise of rises) weight.unshift(weight[0] * (1 + Math.exp(rise)));
    const scaled = weight.map((own) => scale * weight[0] * (own / weight[0]) ** power);
    const overlap = new Overlap(Math.max(0.02, Math.min(20, width * Math.exp(logWidth))));
    return new Multipliers(this.lattice.setting, this.groups, scaled, overlap);
  }

  /** The relaxation is the least work of a chain with other costs. */
  private chainBound(vector: Multipliers): (prefix: Prefix) => number {
    const { setting, guide, period } = this.lattice;
    const weight = vector.weight[vector.weight.length - 1];
    const logCost = setting.problem.logCost.map((log, i) => log + Math.log(vector.rate(i) / weight));
    const bound = new WorkBound(setting, guide, this.meter, logCost);
    return (prefix) => weight * bound.speed(prefix, period);
  }
}
