/** The bound that gives every service the fastest server. It holds for every shape, under precedence and bounds. */
import type { Problem, Search, Steps } from "@filterplan/model";
import { limitsOf, rangeOfValues } from "../../shared/limits.js";
import { Schedule } from "./schedule.js";

/** The searches go on from here, so the last digits are not worth their time. */
const PRECISION = 1e-10;
/** A latency that is a smaller share of its limit than this may have lost digits to underflow. */
const LEAST_SHARE = 1e-200;

/**
 * Raises the search's bound as it goes: to Infinity if there is no plan. Returns the logarithm of each service's
 * volume × cost in the relaxation, as a hint for an allocation.
 */
export function* fastestServerBound(problem: Problem, search: Search): Steps<Float64Array | undefined> {
  const schedule = new Schedule(problem);
  if (problem.goal.minimize === "latency" && (yield* measureLatency(problem, schedule, search)))
    return schedule.logLoad;
  return yield* bisect(problem, schedule, search);
}

/** One run finds the least latency, and its clock is a bound all along. Returns whether that has worked. */
function* measureLatency(problem: Problem, schedule: Schedule, search: Search): Steps<boolean> {
  const limits = limitsOf(problem)(Math.min(search.cutoff, rangeOfValues(problem).ceiling));
  const spend = (work: number): boolean => {
    if (schedule.clock > LEAST_SHARE) search.raiseBound(Math.log(schedule.clock) + limits.latency.most - slack);
    return search.spend(work);
  };
  const slack = 4 * problem.rounding;
  if (yield* schedule.fits(new Int16Array(problem.size), limits, { spend }, true)) return schedule.clock > LEAST_SHARE;
  search.raiseBound(search.cutoff);
  return true;
}

/** Steps up from the bound so far until there is a plan, and then bisects. */
function* bisect(problem: Problem, schedule: Schedule, search: Search): Steps<Float64Array | undefined> {
  const limitsFor = limitsOf(problem);
  const ranks = new Int16Array(problem.size);
  const { floor, ceiling } = rangeOfValues(problem);
  let [low, high] = [Math.max(floor, search.logLowerBound), Infinity];
  let loads: Float64Array | undefined;
  for (
    let step = PRECISION;
    low < Math.min(ceiling, search.cutoff) && high - low > 2 * PRECISION + problem.rounding;
  ) {
    const target = Math.min(low + step + problem.rounding, (low + high) / 2);
    step = Math.max(4 * step, 1 / 4);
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
