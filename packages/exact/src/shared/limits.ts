/** Every goal comes down to one question: is there a plan within a limit on the period and a limit on the latency? */
import { boundOn, type Criterion, logOf, type Problem } from "@filterplan/model";

/** Stands for the logarithm of 0, so that differences stay numbers. */
const LOG_ZERO = -1e300;

/** A limit on one criterion, in logarithms. Between `sure` and `most`, only exact numbers can decide. */
export interface Limit {
  /** A value above this is over the limit. */
  readonly most: number;
  /** A value up to this is within it. */
  readonly sure: number;
}

export type Limits = Readonly<Record<Criterion, Limit>>;

/** Makes the limits that hold the goal's bounds and, on the objective, a target too. */
export function limitsOf(problem: Problem): (target: number) => Limits {
  const limitOn = (criterion: Criterion): Limit => {
    const bound = boundOn(problem.goal, criterion);
    const log = bound ? Math.max(logOf(bound), LOG_ZERO) : Infinity;
    return { most: log + 2 * problem.rounding, sure: log - 2 * problem.rounding };
  };
  const [period, latency] = [limitOn("period"), limitOn("latency")];
  return (target) => {
    const log = Math.max(target, LOG_ZERO);
    const lower = ({ most, sure }: Limit): Limit => ({ most: Math.min(most, log), sure: Math.min(sure, log) });
    return problem.goal.minimize === "period"
      ? { period: lower(period), latency }
      : { period, latency: lower(latency) };
  };
}

/** Logarithms that lie strictly below and above every period and latency other than 0. */
export function rangeOfValues({ size, logCost, logSelectivity, logSpeed }: Problem): {
  floor: number;
  ceiling: number;
} {
  let [floor, ceiling] = [0, 0];
  for (const log of logCost.filter(Number.isFinite)) [floor, ceiling] = [Math.min(floor, log), Math.max(ceiling, log)];
  for (const log of logSelectivity.filter(Number.isFinite)) {
    if (log < 0) floor += log;
    else ceiling += log;
  }
  return { floor: floor - logSpeed[0] - 1, ceiling: ceiling - logSpeed[size - 1] + Math.log(size) + 1 };
}
