/** What becomes of a region whose bound is still under the cutoff. */
import type { Aggregate } from "../bounds/ascent.js";
import type { CheapestPath, Lagrangian } from "../bounds/lagrangian.js";
import type { Cell, Cells } from "../state/cells.js";
import { type Graph, narrow, refine, splitGraph } from "../state/graph.js";
import { widestDisagreement } from "./disagreement.js";

/** A cell is coarse if its width hides `COARSE` of the gap, on a path within `NEAR` of the gap from the cheapest. */
const COARSE = 0.1;
const NEAR = 0.2;
/** Against a poor incumbent, the gap counts as this share of the bound. */
const WIDEST_GAP = 0.1;
/** A graph with more arcs than this is split rather than refined. */
const MOST_ARCS = 20_000;

/**
 * Graphs that hold all the paths under `target`. If the cheapest path has a coarse cell, that is one finer graph. If
 * not, and the paths of the aggregate disagree, it is two smaller ones. Returns nothing if neither can raise the bound.
 */
export function divide(
  relaxation: Lagrangian,
  { value, path }: CheapestPath,
  aggregate: Aggregate,
  target: number,
  cells: Cells,
): Graph[] | undefined {
  const { graph } = relaxation;
  const coarse = coarseCells(relaxation, value, Math.min(target - value, WIDEST_GAP * value));
  const onPath = path.map(({ to }) => graph.cells[to]).filter((cell) => !cell.isPoint);
  const isLarge = graph.arcs.length > MOST_ARCS;
  const live = withinTarget(relaxation, target);
  if (!isLarge && onPath.some((cell) => coarse.has(cell))) return [refine(live, coarse, cells)];
  const range = widestDisagreement(graph, aggregate);
  if (range) return splitGraph(live, new Set(graph.cells.slice(0, range.first)), new Set(graph.cells.slice(range.end)));
  return onPath.length > 0 ? [refine(live, new Set(onPath), cells)] : undefined;
}

/** Safe because a plan costs at least the cheapest path through any arc that it takes. */
export function withinTarget({ graph, arrival, onward, ending }: Lagrangian, target: number): Graph {
  return narrow(
    graph,
    ({ from, to, cost }) => arrival[from] + cost + onward[to] < target,
    (vertex) => arrival[vertex] + ending[vertex] < target,
  );
}

function coarseCells({ graph, arrival, onward, via }: Lagrangian, value: number, gap: number): Set<Cell> {
  const isCoarse = ({ isPoint, low, high }: Cell, vertex: number): boolean =>
    !isPoint &&
    arrival[vertex] + onward[vertex] < value + NEAR * gap &&
    Math.max((high - low) * Math.exp(-via[vertex].weight), via[vertex].slope * Math.log(high / low)) > COARSE * gap;
  return new Set(graph.cells.filter(isCoarse));
}
