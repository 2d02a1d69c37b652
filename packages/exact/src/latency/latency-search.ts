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
import { Tally } from "./tally.js";

/** The tree proves most instances within this much work, before prices could pay. */
const HEAD_START = 2e6;
/** The part whose bound is the higher gets this many times the work of the other. */
const FAVOUR = 3;

/** The prices get this much work before their bound is compared with the tree's. */
const TRIAL = 2e7;

/** The work of the prices for each unit of the tree's. */
function shareOfPrices(tree: Tally, prices: Tally): number {
  if (prices.logBound > tree.logBound) return FAVOUR;
  return prices.work < TRIAL ? 1 : 1 / FAVOUR;
}

function* run(search: Search): Steps<Outcome> {
  const ranking = rank(search.problem);
  search.raiseBound(volumeBoundOf(ranking));
  yield* offerFirstPlans(ranking, search);
  const [forTree, forPrices] = [new Tally(search), new Tally(search)];
  const tree = bestFirst(ranking, forTree);
  let prices = suitsPrices(ranking, search.cutoff) ? priceSearch(ranking, forPrices) : undefined;
  // How much work the prices are owed.
  for (let owed = -HEAD_START; ; yield) {
    const [treeWork, pricesWork] = [forTree.work, forPrices.work];
    if (!prices || owed < 0) {
      if (tree.next().done) return "proof";
    } else if (prices.next().done) {
      prices = undefined;
    }
    owed += (forTree.work - treeWork) * shareOfPrices(forTree, forPrices) - (forPrices.work - pricesWork);
  }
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
