import type { Problem } from "@filterplan/model";
import { minimise } from "./minimise.js";
import { translate } from "./translation.js";

/** About 3 ms. */
const DEFAULT_WORK = 300_000;

/**
 * The logarithm of a proven bound on the period of any plan with one server for each service. It ignores precedence
 * and the goal's bounds, so it holds under them. It is what `period-search` proves within `work` units, which is most
 * often the least period of the services taken as independent.
 */
export function periodLowerBound(problem: Problem, work: number = DEFAULT_WORK): number {
  const { sequencing } = translate(problem, problem.goal.shape === "chain");
  if (sequencing.speed.length === 0) return -Infinity;
  let bound = -Infinity;
  let spent = 0;
  minimise(sequencing, {
    cutoff: () => Infinity,
    unmetLimit: () => undefined,
    offer: () => undefined,
    raiseBound(value) {
      bound = Math.max(bound, value);
    },
    spend(units) {
      spent += units;
      return spent > work;
    },
  }).next();
  return bound - problem.rounding;
}
