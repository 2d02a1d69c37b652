/**
 * The least latency of independent services on servers of different speeds (MinLatency-Indep-Het, NP-hard by
 * Theorem 5). Exact and anytime: it holds a plan and a proven bound from the start. Exponential time, bounded memory.
 *
 * Some optimal plan is a sequence of layers (Proposition 5). A layer's threshold is its largest cost / speed, and the
 * latency is the sum over the layers of volume × threshold. The search builds the layers from the first: it picks a
 * threshold, then the members, each on the slowest free server that suffices (`search/`). That tree is complete, but
 * its bound is poor where filters are weak. So it takes turns with a search over the thresholds alone, under a
 * Lagrangian bound (`prices/`). They share the best plan, and either can end with a proof.
 */
import { defineAlgorithm, type NativeAlgorithm, type Outcome, type Search, type Steps } from "@filterplan/model";
import { offerFirstPlans } from "./first-plans.js";
import { volumeBoundOf } from "./lower-bound.js";
import { priceSearch, suitsPrices } from "./prices/price-search.js";
import { rank } from "./ranking.js";
import { bestFirst } from "./search/best-first.js";

/** The tree proves most instances in this many slices of work, before prices could pay. */
const HEAD_START = 10;

function* run(search: Search): Steps<Outcome> {
  const ranking = rank(search.problem);
  search.raiseBound(volumeBoundOf(ranking));
  yield* offerFirstPlans(ranking, search);
  const tree = bestFirst(ranking, search);
  const prices = suitsPrices(ranking, search.cutoff) ? priceSearch(ranking, search) : undefined;
  for (let slice = 0; !tree.next().done; slice++) {
    yield;
    if (slice >= HEAD_START && prices && !prices.next().done) yield;
  }
  return "proof";
}

/** Branch and bound for the least latency of independent services. */
export const latencySearch: NativeAlgorithm = defineAlgorithm({
  name: "latency-search",
  summary: "Branch and bound over layers, for the latency of independent services",
  guarantee: "exact",
  kind: "search",
  supports: ["latency", "any-shape", "different-speeds"],
  run,
});
