import type { NativeAlgorithm } from "@filterplan/model";
import { latencyEqualCosts } from "./equal-costs.js";
import { latencySearch } from "./latency-search.js";

export { latencyLowerBound } from "./lower-bound.js";
export { latencyEqualCosts, latencySearch };

/** The exact algorithms for the latency of independent services, most specific first. */
export const latencyAlgorithms: readonly NativeAlgorithm[] = [latencyEqualCosts, latencySearch];
