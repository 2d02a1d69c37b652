import type Fraction from "fraction.js";
import type { Criterion, Goal } from "./types.js";

export const CRITERIA: readonly Criterion[] = ["period", "latency"];

/** The criterion that is not this one. */
export function otherCriterion(criterion: Criterion): Criterion {
  return criterion === "period" ? "latency" : "period";
}

/** The goal's bound on a criterion, if it has one. */
export function boundOn(goal: Goal, criterion: Criterion): Fraction | undefined {
  return criterion === "period" ? goal.maxPeriod : goal.maxLatency;
}
