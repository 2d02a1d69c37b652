import {
  boundOn,
  type Criterion,
  Driver,
  type Figure,
  type Fraction,
  type Options,
  type Problem,
  parseNumber,
  whyInfeasible,
} from "@filterplan/model";
import { afterwards } from "./limits.js";
import { automatic } from "./strategy.js";

/** About 50 ms: the answer is known by now, and only its wording is at stake. */
const MOST_WORK = 5e6;

/** Why there is no plan. Where a short search can tell, it names the one bound at fault, and the value in reach. */
export async function explainInfeasible(driver: Driver, options: Options): Promise<string> {
  const { problem } = driver;
  for (const criterion of ["period", "latency"] as const) {
    const bound = boundOn(problem.goal, criterion);
    if (!bound) continue;
    const free = new Driver(alone(problem, criterion), afterwards(driver, options, MOST_WORK));
    await free.runAsync(automatic(free, 0));
    // A plan that is optimal to one part in 10⁹ blames this bound alone only if it misses it by more than that.
    if (!free.isProven || !free.best || free.best.meets(criterion, bound.mul(1_000_000_001n, 1_000_000_000n))) continue;
    const goal = { ...free.problem.goal, [criterion === "period" ? "maxPeriod" : "maxLatency"]: bound };
    return `${whyInfeasible({ ...problem, goal })}; the least possible is ${describe(free.best.price()[criterion], bound)}`;
  }
  return whyInfeasible(problem);
}

/** A value to five digits, or to more where it takes more to show that it is over the bound. */
function describe(value: Figure, bound: Fraction): string {
  if (typeof value === "string") return value;
  const short = Number(value.toPrecision(5));
  if (short === value || parseNumber(short).lte(bound)) return `${value}`;
  return `about ${short}`;
}

function alone(problem: Problem, minimize: Criterion): Problem {
  const { shape, replicate } = problem.goal;
  return { ...problem, goal: { minimize, shape, replicate } };
}
