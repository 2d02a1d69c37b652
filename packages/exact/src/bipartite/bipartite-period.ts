/**
 * The least period of a bipartite plan, with any precedences that the shape allows. Exact, in O(n log n) comparisons.
 *
 * A filter has no ancestor, and an expander does best behind all the filters. That fixes every volume, and the largest
 * volume × cost then takes the fastest server, as in section 5.1.1.
 */
import {
  defineAlgorithm,
  type NativeAlgorithm,
  type Outcome,
  ratio,
  type Search,
  type Steps,
  teamsOf,
} from "@filterplan/model";
import { volumeAfter } from "../shared/close-calls.js";
import { ranksByLoad } from "../shared/orders.js";
import { allowsBipartite } from "./shape.js";

function* run(search: Search): Steps<Outcome> {
  const { problem } = search;
  const { cost, logCost, logSelectivity, isFilter } = problem;
  if (!allowsBipartite(problem)) return "proof";
  const filters = problem.order.filter((i) => isFilter[i]);
  const logVolume = filters.reduce((sum, i) => sum + logSelectivity[i], 0);
  const volume = volumeAfter(problem, filters);
  if (search.spend(100 * problem.size)) yield;
  const ranks = ranksByLoad(
    logCost.map((log, i) => (isFilter[i] ? log : log + logVolume)),
    problem.rounding,
    (a, b) => {
      if (isFilter[a] === isFilter[b]) return ratio.compare(cost[a], cost[b]);
      const load = (i: number) => (isFilter[i] ? cost[i] : ratio.times(volume, cost[i]));
      return ratio.compare(load(a), load(b));
    },
  );
  search.offer({ after: isFilter.map((is) => (is ? [] : filters)), teams: teamsOf(problem, ranks) });
  return "proof";
}

/** The least period of a bipartite plan, by sorting. */
export const bipartitePeriod: NativeAlgorithm = defineAlgorithm({
  name: "bipartite-period",
  summary: "Every filter feeds every expander, and the largest load takes the fastest server",
  guarantee: "exact",
  kind: "direct",
  supports: ["period", "bipartite", "precedence", "different-speeds"],
  run,
});
