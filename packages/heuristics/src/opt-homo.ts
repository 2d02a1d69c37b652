/**
 * Problem: the least period of independent services on different-speed servers.
 * Guarantee: none in general. Optimal when all speeds are equal.
 * Complexity: O(n log n), times the steps of a bisection if there are expanders.
 * Source: section 6, "opt-homo".
 */
import type { NativeAlgorithm } from "@filterplan/model";
import { heuristicOf } from "./rules/heuristic.js";
import type { Rule } from "./rules/rule.js";

export const optHomoRule: Rule = (_problem, filters, random) => ({ priority: random.shuffled(filters) });

/** Gives the filters their servers at random, then chains them by increasing cost/speed. */
export const optHomo: NativeAlgorithm = heuristicOf({
  name: "opt-homo",
  summary: "A random allocation, with the best plan for it",
  rules: [optHomoRule],
});
