/**
 * Branch and bound over the thresholds alone, under the price bound of `relaxation.ts`.
 *
 * The region of least bound gets better multipliers, and loses the steps that lie on no path under the cutoff. Then its
 * cells are halved where they are too coarse or, if none is, it is split in two. Its cheapest path also suggests a plan.
 * What is left where neither helps is a choice of members, which a tree settles under the region's prices.
 */
import type { Steps } from "@filterplan/model";
import type { Ranking } from "../ranking.js";
import { type Link, Tally } from "../tally.js";
import { Ascent } from "./ascent.js";
import { Cells } from "./cells.js";
import { Closer } from "./closer.js";
import { divide, withinTarget } from "./divide.js";
import { wholeGraph } from "./graph.js";
import { noMultipliers } from "./multipliers.js";
import { Refit } from "./refit.js";
import { Regions } from "./regions.js";
import { Relaxation } from "./relaxation.js";

const MOST_SERVICES = 1000;
/** Prices are plain doubles, so every time must lie within e^100 of the latency. */
const WIDEST = 100;
const MOST_BYTES = 100e6;
/** Plans take at most this much work for each unit spent on the bound. */
const PLAN_SHARE = 0.3;
/** A region that cannot be divided is priced again as long as that closes this share of its gap. */
const LEAST_PROGRESS = 0.01;

export function suitsPrices({ size, ratios, logInflow }: Ranking, cutoff: number): boolean {
  const isInRange = (service: number, server: number): boolean =>
    Math.abs(logInflow + ratios.log({ service, server }) - cutoff) < WIDEST;
  return size > 0 && size <= MOST_SERVICES && isInRange(0, 0) && isInRange(size - 1, size - 1);
}

/** Raises the bound and offers plans, until that is a proof or its memory is full. */
export function* priceSearch(ranking: Ranking, search: Link): Steps<void> {
  const cells = new Cells(ranking, search.cutoff);
  const [bounding, planning] = [new Tally(search), new Tally(search)];
  const refit = new Refit(cells, planning);
  const closer = new Closer(cells, search);
  const target = (): number => cells.targetOf(search);
  const regions = new Regions();
  regions.push({
    graph: wholeGraph(cells),
    footing: { multipliers: noMultipliers(ranking.size), stride: 0 },
    bound: 0,
  });
  while (regions.leastBound < target()) {
    search.raiseBound(cells.logOf(regions.leastBound));
    if (regions.bytes + cells.bytes > MOST_BYTES) return;
    const region = regions.pop();
    const relaxation = new Relaxation(region.graph, cells.weight, bounding);
    const ascent = new Ascent(relaxation, region.footing, target(), bounding);
    yield* ascent.climb();
    const { footing, blend } = ascent;
    const cheapest = yield* relaxation.solve(footing.multipliers, "thorough");
    // Every graph has a path, so only an overflow in the multipliers gives no number. That proves nothing.
    if (!Number.isFinite(cheapest.value)) return;
    if (cheapest.value >= target()) continue;
    let graphs = divide(relaxation, cheapest, blend, target(), cells);
    if (!graphs || planning.work <= PLAN_SHARE * bounding.work) yield* refit.from(region.graph, cheapest.path);
    const bound = Math.max(region.bound, cheapest.value);
    search.raiseBound(cells.logOf(Math.min(bound, regions.leastBound)));
    const isStuck = !graphs && bound - region.bound < LEAST_PROGRESS * (target() - bound);
    if (yield* isStuck ? closer.close(relaxation) : closer.tryToClose(relaxation, bounding.work)) continue;
    graphs ??= [withinTarget(relaxation, target())];
    for (const graph of graphs) regions.push({ graph, footing, bound });
    if (bounding.spend(10_000 + 60 * region.graph.steps.length)) yield;
  }
  search.raiseBound(search.cutoff);
}
