/**
 * Branch and bound over the thresholds alone, under the price bound of `relaxation.ts`.
 *
 * A region is a graph of threshold sequences with prices of its own. The region of least bound gets better prices, and
 * loses the steps that lie on no path under the cutoff. Then its cells are halved where they are too coarse or, if none
 * is, it is split in two. Its cheapest path also suggests a plan.
 */
import type { Search, Steps } from "@filterplan/model";
import FlatQueue from "flatqueue";
import type { Ranking } from "../ranking.js";
import { ascend, type Footing } from "./ascent.js";
import { Cells } from "./cells.js";
import { widestDisagreement } from "./disagreement.js";
import { type Graph, narrow, refine, type Step, split, wholeGraph } from "./graph.js";
import { Refit } from "./refit.js";
import { Relaxation } from "./relaxation.js";

interface Region {
  readonly graph: Graph;
  readonly footing: Footing;
}

/** A cell is coarse if its width hides this share of the gap, on a path within `NEAR` of the gap from the cheapest. */
const COARSE = +(process.env.COARSE ?? 0.1);
const NEAR = +(process.env.NEAR ?? 0.3);

export function* priceSearch(ranking: Ranking, search: Search): Steps<void> {
  const cells = new Cells(ranking, search.cutoff);
  const refit = new Refit(cells, search);
  const queue = new FlatQueue<Region>();
  const target = (): number => Math.exp(search.cutoff - cells.logUnit);
  queue.push({ graph: wholeGraph(cells), footing: { premiums: new Float64Array(ranking.size), stride: 0 } }, 0);
  let it = 0,
    sp = 0;
  while ((queue.peekValue() ?? Infinity) < target()) {
    const inherited = queue.peekValue() as number;
    search.raiseBound(cells.logUnit + Math.log(inherited));
    const region = queue.pop() as Region;
    const relaxation = new Relaxation(region.graph, cells, search);
    const { premiums, stride, blend, promise } = yield* ascend(relaxation, region.footing, target(), search);
    const { value, path } = yield* relaxation.solve(premiums, true);
    ++it;
    if (process.env.TR && (it & (it - 1)) == 0)
      console.log(
        it,
        "splits",
        sp,
        "q",
        queue.length,
        "cells",
        region.graph.cells.length,
        "steps",
        region.graph.steps.length,
        (1 - inherited / target()).toFixed(5),
        (1 - value / target()).toFixed(5),
        stride.toPrecision(2),
        (promise / (target() - value)).toPrecision(2),
        Math.exp(search.cutoff),
        path.map((s) => (region.graph.cells[s.to].low * Math.exp(cells.logUnit)).toPrecision(3)).join(),
      );
    if (value >= target()) continue;
    const { graph } = relaxation;
    if (it % +(process.env.RF ?? 1) == 0)
      yield* refit.from(
        path.map(({ to, weight }) => ({
          logThreshold: ranking.ratios.log(graph.cells[to].range.high),
          time: graph.cells[to].high * Math.exp(-weight),
        })),
      );
    relaxation.lookAhead();
    const { arrival, onward, ending, via } = relaxation;
    const limit = target();
    const gap = limit - value;
    const loss = (vertex: number): number =>
      (graph.cells[vertex].high - graph.cells[vertex].low) * Math.exp(-via[vertex].weight);
    const coarse = new Set(
      graph.cells.filter(
        (cell, vertex) =>
          !cell.isPoint && arrival[vertex] + onward[vertex] < value + NEAR * gap && loss(vertex) > COARSE * gap,
      ),
    );
    const needs = path.some(({ to }) => coarse.has(graph.cells[to]));
    const range = needs ? undefined : widestDisagreement(graph, blend);
    if (!range && !needs) {
      for (const { to } of path) if (!graph.cells[to].isPoint) coarse.add(graph.cells[to]);
      if (coarse.size === 0 && promise < 0.02 * gap) {
        if (process.env.TR)
          console.log(
            "stuck",
            it,
            gap,
            graph.steps.length,
            path
              .map((s) => (graph.cells[s.to].low * Math.exp(cells.logUnit)).toPrecision(3) + ":" + s.weight.toFixed(3))
              .join(),
            value * Math.exp(cells.logUnit),
            Math.exp(search.cutoff),
            [...premiums].map((x) => (x * 1000).toFixed(0)).join(" "),
          );
        return;
      }
    }
    const keeps = ({ from, to, cost }: Step): boolean => arrival[from] + cost + onward[to] < limit;
    const live = narrow(graph, keeps, (vertex) => arrival[vertex] + ending[vertex] < limit);
    const bound = Math.max(inherited, value);
    let children: Graph[];
    if (range) {
      sp++;
      const first = live.cells.filter((cell) => graph.cells.indexOf(cell) < range[0]).length;
      const last = live.cells.filter((cell) => graph.cells.indexOf(cell) <= range[1]).length - 1;
      children = split(live, first, last);
    } else
      children = [
        narrow(
          refine(
            live,
            live.cells.map((cell) => coarse.has(cell)),
            cells,
          ),
          () => true,
          () => true,
        ),
      ];
    for (const child of children)
      if (child.steps.length > 0) queue.push({ graph: child, footing: { premiums, stride } }, bound);
    if (search.spend(5000 + 30 * graph.steps.length)) yield;
  }
  search.raiseBound(search.cutoff);
}
