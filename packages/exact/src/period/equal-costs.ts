/**
 * The least period when all costs are equal (section 6, under sigma-inc). Exact, in O(n log n) time.
 *
 * With the filters in a chain by increasing selectivity and the expanders at its end, the k-th largest volume is as
 * small as in any plan, for every k at once. The larger volume gets the faster server.
 */
import { defineAlgorithm, type NativeAlgorithm, ratio } from "@filterplan/model";
import { exactly } from "../shared/close-calls.js";
import { range } from "../shared/orders.js";
import { inOrderOfSpeed } from "./state/figure-six.js";

/** Finds the least period of independent services that all have the same cost, by sorting. */
export const periodEqualCosts: NativeAlgorithm = defineAlgorithm({
  name: "period-equal-costs",
  summary: "Filters by increasing selectivity, on ever slower servers (section 6)",
  guarantee: "exact",
  kind: "direct",
  supports: ["period", "any-shape", "different-speeds"],
  condition: ({ cost }) =>
    cost.every((own) => ratio.compare(own, cost[0]) === 0) ? undefined : "the costs are not all equal",
  run(search) {
    const { size, selectivity, logSelectivity, isFilter } = search.problem;
    const services = range(0, size).sort(exactly(logSelectivity, (i) => selectivity[i]));
    const filters = services.filter((i) => isFilter[i]);
    search.offer(inOrderOfSpeed(search.problem, filters, services.slice(filters.length)));
    return "proof";
  },
});
