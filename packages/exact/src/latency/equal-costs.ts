/**
 * The least latency of independent services that all cost the same (section 5.2.1). Exact. O(n log n).
 *
 * The strongest filter takes the fastest server, and so on. With equal costs, the servers alone fix the times, and this
 * order gives every threshold the least volume that it can have. Algorithm 1 then builds the plan.
 */
import { defineAlgorithm, type NativeAlgorithm, type Outcome, ratio, type Search, type Steps } from "@filterplan/model";
import { exactly } from "../shared/close-calls.js";
import { placesIn } from "../shared/orders.js";
import { offerAllocation } from "./heuristics.js";

function* run(search: Search): Steps<Outcome> {
  const { selectivity, logSelectivity } = search.problem;
  const strongestFirst = [...selectivity.keys()].sort(exactly(logSelectivity, (i) => selectivity[i]));
  yield* offerAllocation(search, placesIn(strongestFirst));
  return "proof";
}

/** The least latency of independent services of one cost, in polynomial time. */
export const latencyEqualCosts: NativeAlgorithm = defineAlgorithm({
  name: "latency-equal-costs",
  summary: "The strongest filter on the fastest server, for the latency of independent services of one cost",
  guarantee: "exact",
  kind: "direct",
  supports: ["latency", "any-shape", "different-speeds"],
  condition: ({ cost }) =>
    cost.every((each) => ratio.compare(each, cost[0]) === 0) ? undefined : "the costs are not all equal",
  run,
});
