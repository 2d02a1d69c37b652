import type { NativeAlgorithm } from "@filterplan/model";
import { latencyBipartite } from "./bipartite/latency-bipartite.js";
import { latencyEqualCosts } from "./equal-costs.js";
import { latencySearch } from "./latency-search.js";

export { latencyLowerBound } from "./lower-bound.js";
export { latencyBipartite, latencyEqualCosts, latencySearch };

/** The exact algorithms for the latency of independent services, most specific first. */
export const latencyAlgorithms: readonly NativeAlgorithm[] = [latencyBipartite, latencyEqualCosts, latencySearch];
