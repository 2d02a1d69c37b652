/**
 * Raises the price bound by a proximal bundle method. Any multipliers give a valid bound, so nothing here is part of a
 * proof. Most steps of a graph are far from its cheapest path, so the rounds look at the near ones only, and the whole
 * graph is priced between runs of rounds.
 */
import type { Meter, Steps } from "@filterplan/model";
import { Bundle } from "./bundle.js";
import type { Step } from "./graph.js";
import { type Multipliers, withoutIdle } from "./multipliers.js";
import type { Relaxation } from "./relaxation.js";
import { subgradient } from "./subgradient.js";

/** Where an ascent stands. */
export interface Footing {
  readonly multipliers: Multipliers;
  /** How far to move for each unit of slope, or 0 if that is not known yet. */
  readonly stride: number;
}

/** The paths whose blend holds the bound down, with their shares. */
export type Blend = readonly { readonly source: readonly Step[]; readonly share: number }[];

const RUNS = 3;
const ROUNDS = 12;
/** Each run brings this many more steps into focus. */
const FOCUS = 300;
/** The stride is set so that a move promises between these shares of the gap. If none promises enough, it is over. */
const LEAST_PROMISE = 0.02;
const MOST_PROMISE = 0.5;

export class Ascent {
  /** Whether more rounds would gain next to nothing. */
  isSettled = false;
  private readonly bundle: Bundle<readonly Step[]>;
  private readonly rebates: number[];
  private stride: number;
  private value = 0;
  private hasStretched = false;

  /** @param target The ascent stops once the bound is this high. */
  constructor(
    private readonly relaxation: Relaxation,
    start: Footing,
    private readonly target: number,
    private readonly meter: Meter,
  ) {
    this.bundle = new Bundle(start.multipliers.values);
    this.rebates = [...start.multipliers.rebates];
    this.stride = start.stride;
  }

  get footing(): Footing {
    return { multipliers: withoutIdle({ values: this.bundle.centre, rebates: this.rebates }), stride: this.stride };
  }

  get blend(): Blend {
    return this.bundle.planes.filter(({ share }) => share > 0);
  }

  *climb(): Steps<void> {
    const { relaxation, bundle, rebates, target } = this;
    for (let run = 0; run < RUNS; run++) {
      const { value, path } = yield* relaxation.solve({ values: bundle.centre, rebates }, "all");
      if (value >= target || (this.isSettled && this.value - value < LEAST_PROMISE * (target - value))) return;
      bundle.lower(this.value - value);
      bundle.add(path, subgradient(relaxation, path, rebates, this.meter), 0);
      this.value = value;
      this.isSettled = false;
      relaxation.widenFocus(FOCUS);
      for (let round = 0; round < ROUNDS && this.value < target && !this.isSettled; round++) yield* this.tryMove();
    }
  }

  private *tryMove(): Steps<void> {
    const { relaxation, bundle, rebates } = this;
    const promise = this.propose();
    if (this.isSettled) return;
    const values = bundle.centre.map((value, k) => value + bundle.move[k]);
    const { value, path } = yield* relaxation.solve({ values, rebates }, "focus");
    const gain = value - this.value;
    const { height } = bundle.add(path, subgradient(relaxation, path, rebates, this.meter), gain);
    if (gain > 0) {
      bundle.recentre(gain);
      this.value = value;
      if (gain > promise / 2) this.stride *= 2;
    } else if (!bundle.hasConverged || height > promise) {
      this.stride *= 0.75;
    }
  }

  /** Has the bundle propose a move of a useful length, and returns what it promises. */
  private propose(): number {
    const { bundle, meter } = this;
    const gap = this.target - this.value;
    const isYoung = bundle.planes.length <= 3;
    this.stride ||= gap;
    let promise = bundle.propose(this.stride, meter);
    if (promise > 2 * MOST_PROMISE * gap) {
      this.stride *= Math.max(isYoung ? 0 : 0.1, (MOST_PROMISE * gap) / promise);
      promise = bundle.propose(this.stride, meter);
    } else if (promise > 0 && promise < LEAST_PROMISE * gap && (isYoung || !this.hasStretched)) {
      this.hasStretched = true;
      this.stride = Math.min(4 * this.stride, 4 * gap);
      promise = bundle.propose(this.stride, meter);
    }
    this.isSettled = promise < (isYoung ? 1e-6 : LEAST_PROMISE) * gap;
    return promise;
  }
}
