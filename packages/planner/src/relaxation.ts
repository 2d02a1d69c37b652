import { boundOn, type Driver, logOf, otherCriterion, type Problem } from "@filterplan/model";
import { alone, withBound } from "./goals.js";

/** The problem without its bound on the objective or, if it has none, the least of the criterion that is bounded. */
export function relaxationOf(problem: Problem): Problem | undefined {
  const { minimize } = problem.goal;
  if (boundOn(problem.goal, minimize)) return withBound(problem, minimize, undefined);
  const other = otherCriterion(minimize);
  return boundOn(problem.goal, other) && alone(problem, other);
}

/** Hands on what a relaxation has: its plan, which may meet the goal, and its bound, which holds for all that do. */
export function transfer(relaxed: Driver, driver: Driver, hasNewPlan: boolean): void {
  if (hasNewPlan && relaxed.best) driver.search(relaxed.finder ?? "auto").offer(relaxed.best);
  const search = driver.search(relaxed.prover ?? "auto");
  const { goal, rounding } = driver.problem;
  const { minimize } = relaxed.problem.goal;
  const least = relaxed.logLowerBound - 2 * rounding;
  const bound = boundOn(goal, minimize);
  if (minimize === goal.minimize) search.raiseBound(least);
  else if (bound && least > logOf(bound)) search.raiseBound(Infinity);
}
