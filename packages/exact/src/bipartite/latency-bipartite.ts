/**
 * The least latency of independent services in the bipartite shape, of which the star is the case of one expander
 * (section 5.2.1). Exact and polynomial: O(n⁴) weighted matchings at worst.
 *
 * All the expanders may as well follow the feeders that suit the slowest of them. With T the largest time of a feeder,
 * V their volume and R the largest cost / speed of an expander, the latency is T + V · R, or the largest time of any
 * filter if that is more. The paper tries every T and R. The least V only falls as either rises, so one matching at the
 * top corner of a box of (T, R) bounds the whole box, and only the boxes that could hold a better plan are halved.
 */
import {
  defineAlgorithm,
  logAdd,
  type NativeAlgorithm,
  type Outcome,
  type Search,
  type Steps,
} from "@filterplan/model";
import FlatQueue from "flatqueue";
import { type Ranking, rank } from "../latency/state/ranking.js";
import { type Range, Thresholds } from "../latency/state/threshold-range.js";
import { bipartiteDraft, Guesses } from "./guesses.js";
import { breakTies } from "./ties.js";

interface Box {
  /** Nothing, for the plans with no feeder. */
  readonly feeding: Range | undefined;
  readonly expanding: Range;
}

/** The bounds that it states stay this far under the truth, so that it is not stopped before it breaks ties. */
const HELD_BACK = 1e-8;

function* run(search: Search): Steps<Outcome> {
  yield* findOptimum(search);
  yield* breakTies(search);
  return "proof";
}

function* findOptimum(search: Search): Steps<void> {
  const ranking = rank(search.problem);
  const ranks = [...ranking.services.keys()];
  const filters = ranks.filter((service) => ranking.isFilter[service]);
  const expanders = ranks.filter((service) => !ranking.isFilter[service]);
  // The filters end as early as they can in this plan. It is optimal if only one side takes any time.
  const blocker = filters.find((filter) => ranking.logPass[filter] === -Infinity);
  const filtersFirst = [...filters.toReversed(), ...expanders.toReversed()];
  search.offer(bipartiteDraft(ranking, filtersFirst, blocker === undefined ? [] : [blocker]));
  if (filters.length === 0 || expanders.length === 0 || blocker !== undefined || ranking.logInflow === -Infinity) {
    return;
  }
  search.offer(bipartiteDraft(ranking, ranks.toReversed(), []));
  const { ratios } = ranking;
  const logFilters = filters.reduce(
    (log, service, k) => Math.max(log, ratios.log({ service, server: filters.length - 1 - k })),
    -Infinity,
  );
  search.raiseBound(logFilters - HELD_BACK);
  yield* searchBoxes(ranking, new Thresholds(ratios, filters), new Thresholds(ratios, expanders), search);
}

function* searchBoxes(ranking: Ranking, filters: Thresholds, expanders: Thresholds, search: Search): Steps<void> {
  const { ratios } = ranking;
  const guesses = new Guesses(ranking, search);
  const queue = new FlatQueue<Box>();
  const boundOf = ({ feeding, expanding }: Box, logVolume: number): number =>
    logAdd(feeding ? ratios.log(feeding.low) : -Infinity, logVolume + ratios.log(expanding.low));
  const logWidth = ({ low, high }: Range): number =>
    ratios.log(high) + Math.log(Math.abs(Math.expm1(ratios.log(low) - ratios.log(high))));
  for (const feeding of [undefined, filters.whole()]) queue.push({ feeding, expanding: expanders.whole() }, -Infinity);
  while ((queue.peekValue() ?? Infinity) < search.cutoff) {
    search.raiseBound((queue.peekValue() as number) - HELD_BACK);
    const box = queue.pop() as Box;
    const { feeding, expanding } = box;
    const logVolume = yield* guesses.improve(feeding?.high, expanding.high);
    if (search.spend(10 * ranking.size)) yield;
    if (boundOf(box, logVolume) >= search.cutoff) continue;
    const splitsFeeding = feeding !== undefined && filters.isBelow(feeding.low, feeding.high);
    const splitsExpanding = expanders.isBelow(expanding.low, expanding.high);
    let halves: Box[] = [];
    if (splitsFeeding && (!splitsExpanding || logWidth(feeding) > logVolume + logWidth(expanding))) {
      halves = filters.halve(feeding).map((half) => ({ feeding: half, expanding }));
    } else if (splitsExpanding) {
      halves = expanders.halve(expanding).map((half) => ({ feeding, expanding: half }));
    } else if (!search.best) {
      yield* guesses.settle(feeding?.high, expanding.high);
    }
    for (const half of halves) queue.push(half, boundOf(half, logVolume));
  }
}

/** The least latency of independent services in the bipartite shape, in polynomial time. */
export const latencyBipartite: NativeAlgorithm = defineAlgorithm({
  name: "latency-bipartite",
  summary: "Weighted matching, for the latency of independent services in the star or bipartite shape",
  guarantee: "exact",
  kind: "direct",
  supports: ["latency", "bipartite", "different-speeds"],
  run,
});
