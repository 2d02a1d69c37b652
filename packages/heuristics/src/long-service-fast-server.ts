/**
 * Problem: the least period of independent services on different-speed servers.
 * Guarantee: none in general. Optimal when all selectivities are 1.
 * Complexity: O(n log n), times the steps of a bisection if there are expanders.
 * Source: section 6, "long service/fast server".
 */
import type { NativeAlgorithm } from "@filterplan/model";
import { heuristicOf } from "./rules/heuristic.js";
import { decreasing, type Rule } from "./rules/rule.js";

export const longServiceRule: Rule = ({ logCost }, filters) => ({ priority: decreasing(filters, logCost) });

/** Gives the fastest servers to the costliest filters, then chains them by increasing cost/speed. */
export const longServiceFastServer: NativeAlgorithm = heuristicOf({
  name: "long-service-fast-server",
  summary: "The costliest service gets the fastest server",
  rules: [longServiceRule],
});
