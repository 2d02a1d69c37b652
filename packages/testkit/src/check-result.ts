import {
  createInstance,
  type Figure,
  type Fraction,
  type InstanceInput,
  parseNumber,
  type Result,
} from "@filterplan/model";
import { meetsBounds } from "./definitions.js";
import { demand, evaluatePlan } from "./evaluate.js";
import { bruteForceOptimum } from "./oracle.js";

function isAtMost(a: Figure | Fraction, b: Figure | Fraction): boolean {
  return parseNumber(a).lte(parseNumber(b).mul(parseNumber("1.000000001")));
}

/**
 * Holds a result to the oracle: a valid plan within the bounds, true figures, and an honest status, bound and gap.
 * @throws Error with the first thing that is wrong.
 */
export function checkResult(input: InstanceInput, result: Result): void {
  const instance = createInstance(input);
  const { minimize } = instance.goal;
  const optimum = bruteForceOptimum(instance)?.[minimize];
  const truth = `the optimum is ${optimum?.toFraction()}`;
  const isProof = result.status === "optimal" || result.status === "infeasible";
  demand(isProof === (result.stoppedBy === "proof"), `${result.status} does not go with ${result.stoppedBy}`);
  demand(!optimum || result.status !== "infeasible", `called infeasible, but ${truth}`);
  demand(
    !optimum || isAtMost(result.lowerBound ?? 0, optimum),
    `the lower bound is ${result.lowerBound}, but ${truth}`,
  );
  demand(
    !result.plan === ["infeasible", "unknown"].includes(result.status),
    `the plan does not go with ${result.status}`,
  );
  if (!result.plan) return;

  const point = evaluatePlan(instance, result.plan);
  demand(meetsBounds(instance, point), "the plan is over a bound");
  for (const criterion of ["period", "latency"] as const) {
    const [stated, value] = [result[criterion], point[criterion]];
    demand(result.exact?.[criterion] === value.toFraction(), `the exact ${criterion} is not the plan's`);
    demand(isAtMost(stated, value) && isAtMost(value, stated), `the ${criterion} is not the plan's`);
  }
  const value = point[minimize];
  demand(optimum?.lte(value), "the plan beats the oracle");
  demand(!isProof || isAtMost(value, optimum as Fraction), `called optimal at ${value.toFraction()}, but ${truth}`);
  const share = value.n === 0n ? 1 : Number(parseNumber(result.lowerBound).div(value).mul(1e12).floor().n) / 1e12;
  demand(Math.abs(1 - share - result.gap) < 2e-9, `the gap is ${result.gap}, which is not that of the bound`);
}
