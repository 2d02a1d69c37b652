/** The bound that gives every service the fastest server. It holds for every shape, under precedence and bounds. */
import type { Problem, Search, Steps } from "@filterplan/model";
import { limitsOf, rangeOfValues } from "../shared/limits.js";
import { Schedule } from "./schedule.js";

/** The searches go on from here, so the last digits are not worth their time. */
const PRECISION = 1e-10;

/**
 * Bisects on the objective, and raises the search's bound as it goes: to Infinity if there is no plan.
 * Returns the logarithm of each service's volume × cost in the relaxation, as a hint for an allocation.
 */
export function* fastestServerBound(problem: Problem, search: Search): Steps<Float64Array | undefined> {
  const schedule = new Schedule(problem);
  const limitsFor = limitsOf(problem);
  const ranks = new Int16Array(problem.size);
  const { floor, ceiling } = rangeOfValues(problem);
  let [low, high] = [Math.max(floor, search.logLowerBound), Infinity];
  let loads: Float64Array | undefined;
  for (
    let step = 1 / 4;
    low < Math.min(ceiling, search.cutoff) && high - low > PRECISION + problem.rounding;
    step *= 4
  ) {
    const target = Math.min(low + step, (low + high) / 2);
    if (yield* schedule.fits(ranks, limitsFor(target), search)) {
      high = target;
      loads = schedule.logLoad.slice();
    } else {
      low = target;
      search.raiseBound(low < ceiling ? low - problem.rounding : Infinity);
    }
  }
  return loads;
}
