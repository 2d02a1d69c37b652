import { checkPlan, type Figure, figureOf, type Instance, logOfFigure } from "@filterplan/model";
import { evaluatePlan } from "@filterplan/testkit";
import type { Answer } from "../peers/answer.js";
import type { Outcome } from "./task.js";

/** Up to this size a plan is priced by the test kit too, which shares no code with the solvers. */
const MOST_FOR_TESTKIT = 20;
const TOLERANCE = 1e-9;

/**
 * Checks that an answer's plan is valid, that its figures are the plan's, and that its bound is not above its value.
 * @throws Error if not. Every benchmark instance has a plan, so "infeasible" is wrong too.
 */
export function validate(instance: Instance, answer: Answer): Pick<Outcome, "status" | "value" | "lowerBound" | "gap"> {
  const { status, plan } = answer;
  if (status === "infeasible") throw new Error("called infeasible");
  if (!plan) return { status: "unknown", value: Infinity, lowerBound: Number(answer.lowerBound ?? 0), gap: 1 };
  const check = checkPlan(instance, plan);
  if (!check.valid) throw new Error(`invalid plan: ${check.faults[0]}`);
  const exact = instance.services.length <= MOST_FOR_TESTKIT ? evaluatePlan(instance, plan) : undefined;
  for (const criterion of ["period", "latency"] as const) {
    for (const stated of [answer[criterion], exact && figureOf(exact[criterion])]) {
      if (stated !== undefined && !agree(stated, check[criterion])) {
        throw new Error(`the ${criterion} is ${check[criterion]}, not ${stated}`);
      }
    }
  }
  const value = Number(check[instance.goal.minimize]);
  const lowerBound = Number(answer.lowerBound ?? 0);
  if (lowerBound > value * (1 + TOLERANCE)) throw new Error(`the bound ${lowerBound} is above the value ${value}`);
  return { status, value, lowerBound, gap: status === "optimal" ? 0 : 1 - lowerBound / value };
}

function agree(a: Figure, b: Figure): boolean {
  return a === b || Math.abs(logOfFigure(a) - logOfFigure(b)) <= TOLERANCE;
}
