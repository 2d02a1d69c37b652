import type { NativeAlgorithm } from "@filterplan/model";
import { periodAllExpanders } from "./all-expanders.js";
import { periodEqualCosts } from "./equal-costs.js";
import { periodSearch } from "./period-search.js";

export { periodLowerBound } from "./lower-bound.js";
export { periodAllExpanders, periodEqualCosts, periodSearch };

/** The algorithms for the period of independent services, most specific first. */
export const periodAlgorithms: readonly NativeAlgorithm[] = [periodAllExpanders, periodEqualCosts, periodSearch];
