/**
 * The chain of least latency, for independent services on identical servers. Exact, in O(n log n) comparisons.
 *
 * Swapping two neighbours a and b changes only their own times. With a first they add up to c_a + σ_a c_b, so a goes
 * first if (1 − σ_a) / c_a is at least (1 − σ_b) / c_b. Section 5.2.1 shows that different speeds make this NP-hard.
 */
import {
  chainOf,
  defineAlgorithm,
  type NativeAlgorithm,
  type Outcome,
  type Ratio,
  type Search,
  teamsOf,
} from "@filterplan/model";

/** (1 − σ) / c, with its sign. A denominator of 0 stands for an infinity. A service that changes nothing gets 0. */
function gainPerCost(cost: Ratio, selectivity: Ratio): Ratio {
  const n = (selectivity.d - selectivity.n) * cost.d;
  if (n === 0n) return { n, d: 1n };
  return cost.n === 0n ? { n: n > 0n ? 1n : -1n, d: 0n } : { n, d: selectivity.d * cost.n };
}

function compareGains(a: Ratio, b: Ratio): number {
  const difference = a.d === b.d ? a.n - b.n : a.n * b.d - b.n * a.d;
  return difference < 0n ? -1 : difference > 0n ? 1 : 0;
}

function run(search: Search): Outcome {
  const { problem } = search;
  const { cost, logCost, selectivity } = problem;
  const gains = cost.map((_, i) => gainPerCost(cost[i], selectivity[i]));
  const order = problem.order.toSorted((a, b) => compareGains(gains[b], gains[a]) || logCost[a] - logCost[b] || a - b);
  search.offer({ after: chainOf(order), teams: teamsOf(problem, [...cost.keys()]) });
  return "proof";
}

/** The chain of least latency on identical servers, by sorting. */
export const chainRatioOrder: NativeAlgorithm = defineAlgorithm({
  name: "chain-ratio-order",
  summary: "A chain by decreasing (1 − selectivity) / cost, for the latency on identical servers",
  guarantee: "exact",
  kind: "direct",
  supports: ["latency", "chain"],
  run,
});
