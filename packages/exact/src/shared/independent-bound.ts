import { boundOn, type Criterion, logOf, otherCriterion, type Problem } from "@filterplan/model";
import { latencyLowerBound } from "../latency/index.js";
import { periodLowerBound } from "../period/index.js";

/**
 * The logarithm of a lower bound that ignores precedence and shape, and so holds under them. It is Infinity if the
 * same bound on the other criterion shows that there is no plan.
 */
export function independentBound(problem: Problem): number {
  const least = (criterion: Criterion): number =>
    criterion === "period" ? periodLowerBound(problem) : latencyLowerBound(problem);
  const other = otherCriterion(problem.goal.minimize);
  const bound = boundOn(problem.goal, other);
  // Those bounds are good to one part in 10⁹, which is too coarse to settle a close call.
  if (bound && least(other) > logOf(bound) + 1e-9 + 4 * problem.rounding) return Infinity;
  return least(problem.goal.minimize) - 4 * problem.rounding;
}
