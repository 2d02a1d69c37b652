/**
 * Problem: the least period of independent services on different-speed servers.
 * Guarantee: at least as good as each of its four heuristics, for the same seed.
 * Complexity: O(n log n), times the steps of a bisection if there are expanders.
 * Source: section 6, "greedy min".
 */
import type { NativeAlgorithm } from "@filterplan/model";
import { longServiceRule } from "./long-service-fast-server.js";
import { optHomoRule } from "./opt-homo.js";
import { heuristicOf } from "./rules/heuristic.js";
import { shortServiceRule } from "./short-service-fast-server.js";
import { sigmaIncRule } from "./sigma-inc.js";

/** The best of `sigma-inc`, `short-service-fast-server`, `long-service-fast-server` and `opt-homo`. */
export const greedyMin: NativeAlgorithm = heuristicOf({
  name: "greedy-min",
  summary: "The best of sigma-inc, short-service-fast-server, long-service-fast-server and opt-homo",
  rules: [sigmaIncRule, shortServiceRule, longServiceRule, optHomoRule],
});
