import type { NativeAlgorithm } from "@filterplan/model";
import { allocationSearch } from "./allocation/allocation-search.js";
import { bipartitePeriod } from "./bipartite/bipartite-period.js";
import { latencyBipartite } from "./bipartite/latency-bipartite.js";
import { chainSearch } from "./chain/chain-search.js";
import { chainRatioOrder } from "./chain/ratio-order.js";
import { independentAlgorithms } from "./independent.js";
import { latencyEqualCosts } from "./latency/equal-costs.js";
import { latencySearch } from "./latency/latency-search.js";
import { lowerBound, rootBound } from "./lower-bound.js";
import { periodAllExpanders } from "./period/all-expanders.js";
import { periodEqualCosts } from "./period/equal-costs.js";
import { periodSearch } from "./period/period-search.js";

export {
  allocationSearch,
  bipartitePeriod,
  chainRatioOrder,
  chainSearch,
  latencyBipartite,
  latencyEqualCosts,
  latencySearch,
  lowerBound,
  periodAllExpanders,
  periodEqualCosts,
  periodSearch,
  rootBound,
};

/** The exact algorithms, most specific first. One of them applies to every goal with one server a service. */
export const algorithms: readonly NativeAlgorithm[] = [
  ...independentAlgorithms,
  bipartitePeriod,
  chainRatioOrder,
  chainSearch,
  allocationSearch,
];
