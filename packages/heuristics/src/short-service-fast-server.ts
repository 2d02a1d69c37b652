/**
 * Problem: the least period of independent services on different-speed servers.
 * Guarantee: none. It is close to the optimum when there are many strong filters.
 * Complexity: O(n log n), times the steps of a bisection if there are expanders.
 * Source: section 6, "short service/fast server".
 */
import type { NativeAlgorithm } from "@filterplan/model";
import { heuristicOf } from "./rules/heuristic.js";
import { increasing, type Rule } from "./rules/rule.js";

export const shortServiceRule: Rule = ({ logCost }, filters) => ({ priority: increasing(filters, logCost) });

/** Gives the fastest servers to the cheapest filters, then chains them by increasing cost/speed. */
export const shortServiceFastServer: NativeAlgorithm = heuristicOf({
  name: "short-service-fast-server",
  summary: "The cheapest service gets the fastest server",
  rules: [shortServiceRule],
});
