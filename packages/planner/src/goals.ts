/** The problems that the planner derives from the one that it is given. */
import type { Criterion, Fraction, Problem } from "@filterplan/model";

/** The same problem with another bound on one criterion, or with none. */
export function withBound(problem: Problem, criterion: Criterion, bound: Fraction | undefined): Problem {
  return { ...problem, goal: { ...problem.goal, [criterion === "period" ? "maxPeriod" : "maxLatency"]: bound } };
}

/** The same problem with another objective. */
export function minimizing(problem: Problem, minimize: Criterion): Problem {
  return { ...problem, goal: { ...problem.goal, minimize } };
}

/** The least of one criterion, with no bounds. */
export function alone(problem: Problem, minimize: Criterion): Problem {
  const { shape, replicate } = problem.goal;
  return { ...problem, goal: { minimize, shape, replicate } };
}
