import {
  boundOn,
  type Criterion,
  logOf,
  otherCriterion,
  type Problem,
  type Search,
  type Steps,
} from "@filterplan/model";
import { latencyLowerBound } from "../latency/index.js";
import { periodLowerBound } from "../period/index.js";
import { gateBound } from "./gates.js";

/**
 * Raises the search's bound by that of the gates, and by those for independent services, which ignore precedence and
 * so hold under it. The one for the other criterion may show that there is no plan.
 */
export function* quickBounds(problem: Problem, search: Search): Steps<void> {
  const { goal, size, rounding } = problem;
  const least = (criterion: Criterion): number =>
    (criterion === "period" ? periodLowerBound(problem) : latencyLowerBound(problem)) - 4 * rounding;
  search.raiseBound(Math.max(gateBound(problem), least(goal.minimize)));
  if (search.spend(300 * size)) yield;
  const other = otherCriterion(goal.minimize);
  const bound = boundOn(goal, other);
  if (!bound) return;
  // Those bounds are good to one part in 10⁹, which is too coarse to settle a close call.
  if (least(other) > logOf(bound) + 1e-9) search.raiseBound(Infinity);
  if (search.spend(300 * size)) yield;
}
