/**
 * Branch and bound over the thresholds alone, under the bound of `bounds/lagrangian.ts`. A node is a region: a set of
 * sequences of thresholds.
 *
 * The region of least bound gets better multipliers, and loses the arcs that lie on no path under the cutoff. Then its
 * cells are halved where they are too coarse or, if none is, it is split in two. Its cheapest path also suggests a plan.
 * The bound treats services as divisible, and no split closes that part of the gap. The layer tree does.
 */
import type { Steps } from "@filterplan/model";
import { type Host, Subsearch } from "../shared/subsearch.js";
import { Ascent } from "./bounds/ascent.js";
import { Lagrangian } from "./bounds/lagrangian.js";
import { RegionBound } from "./bounds/region-bound.js";
import { RegionQueue } from "./branching/region-queue.js";
import { divide, withinTarget } from "./branching/thresholds.js";
import { LagrangianHeuristic } from "./heuristics.js";
import { layerTree } from "./layer-tree.js";
import { Cells } from "./state/cells.js";
import { wholeGraph } from "./state/graph.js";
import type { Ranking } from "./state/ranking.js";

const MOST_SERVICES = 1000;
/** Multipliers are plain doubles, so every time must lie within e^100 of the latency. */
const WIDEST = 100;
const MOST_BYTES = 100e6;
const MOST_NODES = 100_000;
/** Only trying shows whether a region's layer tree is small. Its budget doubles at each failure. */
const FIRST_BUDGET = 300_000;
/** Those failures take at most this much work for each unit spent on the bound. */
const FAILURE_SHARE = 0.1;
/** Plans take at most this much work for each unit spent on the bound. */
const PLAN_SHARE = 0.3;
/** A region that cannot be divided is bounded again as long as that closes this share of its gap. */
const LEAST_PROGRESS = 0.01;

export function suitsLagrangian({ size, ratios, logInflow }: Ranking, cutoff: number): boolean {
  const isInRange = (service: number, server: number): boolean =>
    Math.abs(logInflow + ratios.log({ service, server }) - cutoff) < WIDEST;
  return size > 0 && size <= MOST_SERVICES && isInRange(0, 0) && isInRange(size - 1, size - 1);
}

/** Raises the bound and offers plans, until that is a proof or its memory is full. */
export function* thresholdTree(ranking: Ranking, search: Host): Steps<void> {
  const cells = new Cells(ranking, search.cutoff);
  const [bounding, planning] = [new Subsearch(search), new Subsearch(search)];
  const heuristic = new LagrangianHeuristic(cells, planning);
  const target = (): number => cells.targetOf(search);
  const regions = new RegionQueue();
  const multipliers = { values: new Float64Array(ranking.size), nestings: [] };
  regions.push({ graph: wholeGraph(cells), warmStart: { multipliers, stepSize: 0 }, bound: 0 });
  let [budget, wasted] = [FIRST_BUDGET, 0];
  while (regions.leastBound < target()) {
    search.raiseBound(cells.logOf(regions.leastBound));
    if (regions.bytes + cells.bytes > MOST_BYTES) return;
    const region = regions.pop();
    const relaxation = new Lagrangian(region.graph, cells.weight, bounding);
    const ascent = new Ascent(relaxation, region.warmStart, target(), bounding);
    yield* ascent.run();
    const { warmStart, aggregate } = ascent;
    const cheapest = yield* relaxation.solve(warmStart.multipliers, "thorough");
    // Every graph has a path, so only an overflow in the multipliers gives no number. That proves nothing.
    if (!Number.isFinite(cheapest.value)) return;
    if (cheapest.value >= target()) continue;
    let graphs = divide(relaxation, cheapest, aggregate, target(), cells);
    if (!graphs || planning.work <= PLAN_SHARE * bounding.work) yield* heuristic.from(region.graph, cheapest.path);
    const bound = Math.max(region.bound, cheapest.value);
    search.raiseBound(cells.logOf(Math.min(bound, regions.leastBound)));
    const isStuck = !graphs && bound - region.bound < LEAST_PROGRESS * (target() - bound);
    if (isStuck || wasted + budget <= FAILURE_SHARE * bounding.work) {
      if (yield* searchMembers(relaxation, cells, search, isStuck ? Infinity : budget)) continue;
      [wasted, budget] = [wasted + budget, 2 * budget];
    }
    graphs ??= [withinTarget(relaxation, target())];
    for (const graph of graphs) regions.push({ graph, warmStart, bound });
    if (bounding.spend(10_000 + 60 * region.graph.arcs.length)) yield;
  }
  search.raiseBound(search.cutoff);
}

/** Gives a solved region to the layer tree, and says whether that came to its end within `budget`. */
function* searchMembers(relaxation: Lagrangian, cells: Cells, search: Host, budget: number): Steps<boolean> {
  const part = new Subsearch(search);
  const region = new RegionBound(relaxation, cells, part);
  for (const _ of layerTree(cells.ranking, part, { region, mostNodes: MOST_NODES })) {
    yield;
    if (part.work > budget) return false;
  }
  return true;
}
