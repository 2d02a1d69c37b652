/**
 * Problem: the least period of independent services on different-speed servers.
 * Guarantee: none in general. Optimal when all costs are equal.
 * Complexity: O(n log n), times the steps of a bisection if there are expanders.
 * Source: section 6, "sigma-inc".
 */
import type { NativeAlgorithm } from "@filterplan/model";
import { heuristicOf } from "./rules/heuristic.js";
import { decreasing, increasing, type Rule } from "./rules/rule.js";

export const sigmaIncRule: Rule = ({ size, logCost, logSelectivity }, filters) => {
  const chain = increasing(filters, logSelectivity);
  const work = new Array<number>(size).fill(0);
  let logVolume = 0;
  for (const service of chain) {
    work[service] = logVolume + logCost[service];
    logVolume += logSelectivity[service];
  }
  return { chain, priority: decreasing(chain, work) };
};

/** Chains the filters by increasing selectivity, then gives the fastest servers to those with the most work. */
export const sigmaInc: NativeAlgorithm = heuristicOf({
  name: "sigma-inc",
  summary: "Chains by increasing selectivity; the most work gets the fastest server",
  rules: [sigmaIncRule],
});
