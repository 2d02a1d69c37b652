/**
 * Raises the price bound by a proximal bundle method. Any prices give a valid bound, so nothing here is part of a proof.
 */
import type { Meter, Steps } from "@filterplan/model";
import { Bundle } from "./bundle.js";
import type { Step } from "./graph.js";
import type { Premiums, Relaxation } from "./relaxation.js";

/** Where an ascent stands. */
export interface Footing {
  readonly premiums: Premiums;
  /** How far to move for each unit of slope. */
  readonly stride: number;
}

export interface Ascent extends Footing {
  /** The paths whose blend holds the bound down, with their shares. */
  readonly blend: readonly { readonly source: readonly Step[]; readonly share: number }[];
  /** What the last move promised to gain. */
  readonly promise: number;
}

const ROUNDS = +(process.env.ROUNDS ?? 30);
/** The ascent ends once a move promises less than this share of the gap. */
const ENOUGH = +(process.env.EN ?? 0.02);
const FIRST = +(process.env.F ?? 0.5);
const UP = +(process.env.UP ?? 1.5),
  CAP = +(process.env.CAP ?? 0.5),
  NC = +(process.env.NC ?? 0.7);
const DN = +(process.env.DN ?? 0.8);

/** Stops early once the bound reaches `target`. */
export function* ascend(relaxation: Relaxation, start: Footing, target: number, meter: Meter): Steps<Ascent> {
  const bundle = new Bundle<readonly Step[]>(start.premiums);
  let { value, path } = yield* relaxation.solve(start.premiums, false);
  bundle.add(path, relaxation.overload(path), 0);
  let stride = start.stride * UP;
  if (stride === 0) {
    const p = bundle.propose(1);
    stride = p > 1e-9 ? (FIRST * (target - value)) / p : 0;
  }
  let promise = 0,
    grown = false;
  for (let round = 1; round < ROUNDS && value < target && stride > 0; round++) {
    promise = bundle.propose(stride);
    if (promise > CAP * (target - value) * 2) {
      meter.spend(bundle.work);
      stride *= Math.max(0.1, (CAP * (target - value)) / promise);
      promise = bundle.propose(stride);
    } else if (promise < ENOUGH * (target - value) && !(grown && bundle.planes.length > 3)) {
      meter.spend(bundle.work);
      stride *= 4;
      grown = true;
      promise = bundle.propose(stride);
    }
    if (promise < ENOUGH * (target - value) && bundle.planes.length > 3) break;
    meter.spend(bundle.work);
    const trial = yield* relaxation.solve(
      bundle.centre.map((premium, k) => premium + bundle.move[k]),
      false,
    );
    const gain = trial.value - value;
    const { height } = bundle.add(trial.path, relaxation.overload(trial.path), gain);
    if (gain > 0) {
      bundle.recentre(gain);
      value = trial.value;
      if (gain > 0.5 * promise) stride *= 2;
    } else if (!bundle.converged) stride *= NC;
    else if (height > promise) stride *= DN;
  }
  return { premiums: bundle.centre, stride, promise, blend: bundle.planes.filter(({ share }) => share > 0) };
}
