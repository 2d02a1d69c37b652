/** Searches run on logarithms. Where two of them are too close to call, these decide in exact numbers. */
import { logOf, type Problem, type Ratio, ratio } from "@filterplan/model";

/** Logarithms closer than this are too close to call. */
export const CLOSE = 1e-9;

export type Comparison = (a: number, b: number) => number;

/** Compares indices by their exact values, which it looks at only where the logarithms are close. */
export function exactly(logs: Float64Array, exactOf: (index: number) => Ratio): Comparison {
  return (a, b) => (Math.abs(logs[a] - logs[b]) > CLOSE ? logs[a] - logs[b] : ratio.compare(exactOf(a), exactOf(b)));
}

export function volumeAfter({ selectivity }: Problem, services: readonly number[]): Ratio {
  return ratio.product(services.map((service) => selectivity[service]));
}

/** Whether a service meets the goal's bound on the period, at this volume and on the server of this rank. */
export function keepsPeriod({ cost, speed, goal }: Problem, service: number, rank: number, volume: Ratio): boolean {
  return ratio.compare(ratio.times(volume, cost[service]), ratio.times(goal.maxPeriod as Ratio, speed[rank])) <= 0;
}

/**
 * Whether an exact time, and a further one of this logarithm, are sure to be over the goal's bound on the latency. Behind
 * strong filters, rounding hides the last services. A bound a hair under the optimum would have a search try them in every
 * arrangement.
 */
export function exceeds({ goal, rounding }: Problem, known: Ratio, logRest: number): boolean {
  const limit = goal.maxLatency as Ratio;
  const n = limit.n * known.d - known.n * limit.d;
  return n < 0n || logRest > logOf({ n, d: limit.d * known.d }) + CLOSE + rounding;
}
