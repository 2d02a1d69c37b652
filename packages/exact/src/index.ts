import type { NativeAlgorithm } from "@filterplan/model";
import { allocationSearch } from "./allocation/allocation-search.js";
import { bipartitePeriod } from "./bipartite/bipartite-period.js";
import { chainSearch } from "./chain/chain-search.js";
import { chainRatioOrder } from "./chain/ratio-order.js";
import { latencyAlgorithms } from "./latency/index.js";
import { periodAlgorithms } from "./period/index.js";

export { latencyBipartite, latencyEqualCosts, latencySearch } from "./latency/index.js";
export { lowerBound, rootBound } from "./lower-bound.js";
export { periodAllExpanders, periodEqualCosts, periodSearch } from "./period/index.js";
export { allocationSearch, bipartitePeriod, chainRatioOrder, chainSearch };

/** The exact algorithms, most specific first. One of them applies to every goal with one server a service. */
export const algorithms: readonly NativeAlgorithm[] = [
  ...periodAlgorithms,
  ...latencyAlgorithms,
  bipartitePeriod,
  chainRatioOrder,
  chainSearch,
  allocationSearch,
];
