/**
 * A set of threshold sequences, as the paths of a graph on cells. Layers that fall in one cell count as one layer,
 * which is no dearer. The threshold tree narrows, refines and splits such graphs.
 */
import type { Cell, Cells } from "./cells.js";

/** From one layer's cell to the next one's. */
export interface Arc {
  /** Indices of vertices. `from` is the lower. */
  readonly from: number;
  readonly to: number;
  /** What one more unit of weight before the arc saves, and the part of the cost that goes with it. */
  slope: number;
  base: number;
  /** A lower bound on its cost at the current multipliers, and whether that is the best such bound. */
  cost: number;
  isTight: boolean;
  /** The total weight of the services before the arc, when it was last tight. */
  weight: number;
}

export interface Graph {
  /** By increasing threshold, after the origin. */
  readonly cells: readonly Cell[];
  /** Whether each vertex may be the last layer. */
  readonly mayEnd: readonly boolean[];
  /** By increasing `from`. */
  readonly arcs: readonly Arc[];
}

const always = (): boolean => true;

export function createArc(from: number, to: number, slope: number): Arc {
  return { from, to, slope, base: 0, cost: 0, isTight: false, weight: 0 };
}

export function wholeGraph(cells: Cells): Graph {
  return { cells: [cells.origin(), cells.whole()], mayEnd: [false, true], arcs: [createArc(0, 1, 0)] };
}

/** The paths that take only these arcs and ends. Vertices that are on no such path are dropped. */
export function narrow(graph: Graph, keepsArc: (arc: Arc) => boolean, keepsEnd: (vertex: number) => boolean): Graph {
  const mayEnd = graph.mayEnd.map((may, vertex) => may && keepsEnd(vertex));
  const reached = graph.cells.map((_, vertex) => vertex === 0);
  const forward = graph.arcs.filter((arc) => {
    const keeps = reached[arc.from] && keepsArc(arc);
    reached[arc.to] ||= keeps;
    return keeps;
  });
  const isLive = mayEnd.map((may, vertex) => vertex === 0 || (may && reached[vertex]));
  for (const { from, to } of forward.toReversed()) isLive[from] ||= isLive[to];
  let count = 0;
  const index = isLive.map((live) => (live ? count++ : -1));
  return {
    cells: graph.cells.filter((_, vertex) => isLive[vertex]),
    mayEnd: mayEnd.filter((_, vertex) => isLive[vertex]),
    arcs: forward.filter(({ to }) => isLive[to]).map((arc) => createArc(index[arc.from], index[arc.to], arc.slope)),
  };
}

/** The same sequences, with some cells halved. */
export function refine(graph: Graph, coarse: ReadonlySet<Cell>, source: Cells): Graph {
  const cells: Cell[] = [];
  const mayEnd: boolean[] = [];
  const parts = graph.cells.map((cell, vertex) =>
    (coarse.has(cell) ? source.halve(cell) : [cell]).map((part) => {
      mayEnd.push(graph.mayEnd[vertex] && part.holdsAll);
      return cells.push(part) - 1;
    }),
  );
  const arcs = parts.filter((pair) => pair.length === 2).map(([low, high]) => createArc(low, high, 0));
  for (const arc of graph.arcs) {
    for (const from of parts[arc.from]) for (const to of parts[arc.to]) arcs.push(createArc(from, to, arc.slope));
  }
  arcs.sort((a, b) => a.from - b.from);
  const canKeepPeriod = ({ from, to }: Arc): boolean => cells[to].leastWeight <= cells[from].mostWeight;
  return narrow({ cells, mayEnd, arcs }, canKeepPeriod, always);
}

/** The paths that have a cell between those `below` and those `above`, and the paths that have none. */
export function splitGraph(graph: Graph, below: ReadonlySet<Cell>, above: ReadonlySet<Cell>): [Graph, Graph] {
  const side = graph.cells.map((cell) => Number(above.has(cell)) - Number(below.has(cell)));
  const entersRange = ({ from, to }: Arc): boolean => side[to] - side[from] < 2;
  const avoidsRange = ({ to }: Arc): boolean => side[to] !== 0;
  return [narrow(graph, entersRange, (vertex) => side[vertex] >= 0), narrow(graph, avoidsRange, always)];
}
