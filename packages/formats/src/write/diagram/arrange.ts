import dagre from "@dagrejs/dagre";
import type { Edge } from "./labels.js";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The centre of each box, and the route of each edge. */
export interface Arrangement extends Size {
  readonly centres: readonly Point[];
  readonly routes: readonly (readonly Point[])[];
}

const GAP = { across: 24, down: 32, edge: 6 };
/** A picture that is wider than this has to shrink to fit a page. */
const PAGE_WIDTH = 1000;
/** The room beside each box of a picture that runs to the right, in which its many edges fan out. */
const FAN = 48;

/** dagre recurses, and slows down with the ranks that edges cross. Past this many crossings, boxes go in plain rows. */
const MOST_CROSSINGS = 600;

/**
 * Places boxes so that every edge points down, or to the right where that narrows a picture too wide for a page. Edges
 * come ordered by `to`, and go from earlier boxes to later ones.
 */
export function arrange(boxes: readonly Size[], edges: readonly Edge[]): Arrangement {
  const down = downwards(boxes, edges);
  if (down.width <= PAGE_WIDTH) return down;
  const right = rightwards(boxes, edges);
  return right.width < down.width ? right : down;
}

/** The downward arrangement, mirrored in the diagonal. Edges meet the middle of a side, to pass behind no box. */
function rightwards(boxes: readonly Size[], edges: readonly Edge[]): Arrangement {
  const widest = boxes.reduce((most, { width }) => Math.max(most, width), 0);
  const turned = downwards(
    boxes.map(({ height }) => ({ width: height, height: widest + 2 * FAN })),
    edges,
  );
  const mirror = ({ x, y }: Point): Point => ({ x: y - FAN, y: x });
  const centres = turned.centres.map(mirror);
  const beside = (at: number, distance: number): Point => ({ x: centres[at].x + distance, y: centres[at].y });
  const routes = edges.map(({ from, to }, at) => [
    beside(from, boxes[from].width / 2),
    beside(from, (widest + FAN) / 2),
    ...turned.routes[at].slice(2, -2).map(mirror),
    beside(to, -(widest + FAN) / 2),
    beside(to, -boxes[to].width / 2),
  ]);
  return { width: turned.height - 2 * FAN, height: turned.width, centres, routes };
}

function downwards(boxes: readonly Size[], edges: readonly Edge[]): Arrangement {
  const depth = boxes.map(() => 0);
  for (const { from, to } of edges) depth[to] = Math.max(depth[to], depth[from] + 1);
  const crossings = edges.reduce((sum, { from, to }) => sum + depth[to] - depth[from], boxes.length);
  return crossings <= MOST_CROSSINGS ? withDagre(boxes, edges) : inRows(boxes, edges, depth);
}

function withDagre(boxes: readonly Size[], edges: readonly Edge[]): Arrangement {
  const graph = new dagre.graphlib.Graph().setGraph({ nodesep: GAP.across, ranksep: GAP.down, edgesep: GAP.edge });
  for (const [at, box] of boxes.entries()) graph.setNode(`${at}`, { ...box });
  for (const { from, to } of edges) graph.setEdge(`${from}`, `${to}`, {});
  dagre.layout(graph);
  const { width, height } = graph.graph() as unknown as Size;
  return {
    width,
    height,
    centres: boxes.map((_, at) => graph.node(`${at}`) as Point),
    routes: edges.map(({ from, to }) => (graph.edge(`${from}`, `${to}`) as { points: Point[] }).points),
  };
}

function inRows(boxes: readonly Size[], edges: readonly Edge[], depth: readonly number[]): Arrangement {
  const { height } = boxes[0];
  const filled: number[] = [];
  const lefts = boxes.map((box, at) => {
    const left = filled[depth[at]] ?? 0;
    filled[depth[at]] = left + box.width + GAP.across;
    return left;
  });
  const widest = filled.reduce((a, b) => Math.max(a, b));
  const centres = boxes.map((box, at) => ({
    x: (widest - filled[depth[at]]) / 2 + lefts[at] + box.width / 2,
    y: depth[at] * (height + GAP.down) + height / 2,
  }));
  const routes = edges.map(({ from, to }) => [
    { x: centres[from].x, y: centres[from].y + height / 2 },
    { x: centres[to].x, y: centres[to].y - height / 2 },
  ]);
  return { width: widest - GAP.across, height: filled.length * (height + GAP.down) - GAP.down, centres, routes };
}
