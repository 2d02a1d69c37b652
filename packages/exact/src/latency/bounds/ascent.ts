/**
 * Raises the Lagrangian bound by a proximal bundle method. Any multipliers give a valid bound, so nothing here is part of a
 * proof. Most arcs of a graph are far from its cheapest path, so the rounds look at the near ones only, and the whole
 * graph is evaluated between runs of rounds.
 */
import type { Meter, Steps } from "@filterplan/model";
import type { Arc } from "../state/graph.js";
import { Bundle } from "./bundle.js";
import type { Lagrangian } from "./lagrangian.js";
import { type Multipliers, withoutIdle } from "./multipliers.js";
import { subgradient } from "./subgradient.js";

/** Where an ascent stands. */
export interface WarmStart {
  readonly multipliers: Multipliers;
  /** How far to move for each unit of slope, or 0 if that is not known yet. */
  readonly stepSize: number;
}

/** The paths whose convex combination holds the bound down, with their shares. */
export type Aggregate = readonly { readonly source: readonly Arc[]; readonly share: number }[];

const RUNS = 3;
const ROUNDS = 12;
/** Each run brings this many more arcs into the working set. */
const NEW_ARCS = 300;
/** The step size is set so that a move's predicted gain is between these shares of the gap. If none gains enough, it ends. */
const LEAST_PREDICTED = 0.02;
const MOST_PREDICTED = 0.5;

export class Ascent {
  /** Whether more rounds would gain next to nothing. */
  isSettled = false;
  private readonly bundle: Bundle<readonly Arc[]>;
  private readonly nestings: number[];
  private stepSize: number;
  private value = 0;
  private hasStretched = false;

  /** @param target The ascent stops once the bound is this high. */
  constructor(
    private readonly relaxation: Lagrangian,
    start: WarmStart,
    private readonly target: number,
    private readonly meter: Meter,
  ) {
    this.bundle = new Bundle(start.multipliers.values);
    this.nestings = [...start.multipliers.nestings];
    this.stepSize = start.stepSize;
  }

  get warmStart(): WarmStart {
    return {
      multipliers: withoutIdle({ values: this.bundle.centre, nestings: this.nestings }),
      stepSize: this.stepSize,
    };
  }

  get aggregate(): Aggregate {
    return this.bundle.planes.filter(({ share }) => share > 0);
  }

  *run(): Steps<void> {
    const { relaxation, bundle, nestings, target } = this;
    for (let run = 0; run < RUNS; run++) {
      const { value, path } = yield* relaxation.solve({ values: bundle.centre, nestings }, "all");
      if (value >= target || (this.isSettled && this.value - value < LEAST_PREDICTED * (target - value))) return;
      bundle.lower(this.value - value);
      bundle.add(path, subgradient(relaxation, path, nestings, this.meter), 0);
      this.value = value;
      this.isSettled = false;
      relaxation.widenWorkingSet(NEW_ARCS);
      for (let round = 0; round < ROUNDS && this.value < target && !this.isSettled; round++) yield* this.tryMove();
    }
  }

  private *tryMove(): Steps<void> {
    const { relaxation, bundle, nestings } = this;
    const predicted = this.propose();
    if (this.isSettled) return;
    const values = bundle.centre.map((value, k) => value + bundle.move[k]);
    const { value, path } = yield* relaxation.solve({ values, nestings }, "workingSet");
    const gain = value - this.value;
    const { height } = bundle.add(path, subgradient(relaxation, path, nestings, this.meter), gain);
    if (gain > 0) {
      bundle.recentre(gain);
      this.value = value;
      if (gain > predicted / 2) this.stepSize *= 2;
    } else if (!bundle.hasConverged || height > predicted) {
      this.stepSize *= 0.75;
    }
  }

  /** Has the bundle propose a move of a useful length, and returns its predicted gain. */
  private propose(): number {
    const { bundle, meter } = this;
    const gap = this.target - this.value;
    const isYoung = bundle.planes.length <= 3;
    this.stepSize ||= gap;
    let predicted = bundle.propose(this.stepSize, meter);
    if (predicted > 2 * MOST_PREDICTED * gap) {
      this.stepSize *= Math.max(isYoung ? 0 : 0.1, (MOST_PREDICTED * gap) / predicted);
      predicted = bundle.propose(this.stepSize, meter);
    } else if (predicted > 0 && predicted < LEAST_PREDICTED * gap && (isYoung || !this.hasStretched)) {
      this.hasStretched = true;
      this.stepSize = Math.min(4 * this.stepSize, 4 * gap);
      predicted = bundle.propose(this.stepSize, meter);
    }
    this.isSettled = predicted < (isYoung ? 1e-6 : LEAST_PREDICTED) * gap;
    return predicted;
  }
}
