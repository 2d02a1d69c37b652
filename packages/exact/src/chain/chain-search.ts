/**
 * Every goal of shape `chain`, with one server a service. The latency is NP-hard on different speeds (section 5.2.1),
 * and so is the period (Theorem 4). Exact and anytime: exponential time, bounded memory.
 *
 * The order fixes every volume. The largest volume × cost then takes the fastest server, and so on down, which is best
 * for both criteria at once. So the search is over orders alone, from the front.
 */
import { defineAlgorithm, type NativeAlgorithm, type Outcome, type Search, type Steps } from "@filterplan/model";
import { independentRelaxations } from "../independent.js";
import { articulationBound } from "../shared/articulations.js";
import { placesIn } from "../shared/orders.js";
import { closeGap } from "../shared/portfolio.js";
import { ChainBounds } from "./bounds/chain-bounds.js";
import { OrderSearch } from "./branching.js";
import { firstOrder, withPrecedences } from "./heuristics.js";
import { settlesLine } from "./line.js";
import { offerChain } from "./offer-chain.js";

function* run(search: Search): Steps<Outcome> {
  const { problem } = search;
  if (settlesLine(search)) return "proof";
  const order = yield* firstOrder(problem, search);
  offerChain(search, order);
  const bounds = yield* ChainBounds.of(problem, placesIn(order), search);
  search.raiseBound(bounds.overall());
  if (search.spend(200 * problem.size)) yield;
  search.raiseBound(articulationBound(problem));
  const orders = new OrderSearch(search, order, bounds);
  const others = independentRelaxations(problem, search, function* (hint) {
    offerChain(search, withPrecedences(problem, hint.order));
    if (search.spend(50 * problem.size)) yield;
  });
  return yield* closeGap(search, (target) => orders.exhaust(target), others);
}

/** Branch and bound over the orders of a chain, for either criterion, with precedence and bounds. */
export const chainSearch: NativeAlgorithm = defineAlgorithm({
  name: "chain-search",
  summary: "Branch and bound over the orders of a chain, for either criterion, with precedence and bounds",
  guarantee: "exact",
  kind: "search",
  supports: ["period", "latency", "chain", "precedence", "different-speeds", "other-bound"],
  run,
});
