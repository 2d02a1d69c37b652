/** The nodes of the latency search. A node is one decision, and the chain of its parents is the start of a plan. */
import type { Pair } from "./ratios.js";

/** A place in the list of a boundary's possible bottlenecks, which is sorted by `value`, then by service, then by server. */
export interface Bottleneck extends Pair {
  readonly value: number;
}

export interface Node extends Pair {
  /**
   * - `bottleneck`: the service opens a layer on the server. Its time is the layer's threshold.
   * - `member`: the service joins the open layer. The filters that were passed over stay out of it.
   * - `boundary`: the layer is closed. The root is a boundary too. It has no service or server.
   */
  readonly kind: "bottleneck" | "member" | "boundary";
  readonly parent: Node | undefined;
  /** The logarithm of the time at which the latest layer ends. */
  readonly logDone: number;
  /** The logarithm of the volume that passes the services placed so far. */
  readonly logVolume: number;
  /** A lower bound on the logarithm of the time that the later layers take. */
  logRest: number;
  /** A lower bound on the logarithm of the latency: `logDone` and `logRest` together. */
  bound: number;
  /** For a boundary, the last bottleneck that has been tried. */
  tried: Bottleneck | undefined;
}

export function createNode(
  kind: Node["kind"],
  parent: Node | undefined,
  service: number,
  server: number,
  logDone: number,
  logVolume: number,
): Node {
  return { kind, parent, service, server, logDone, logVolume, logRest: -Infinity, bound: logDone, tried: undefined };
}

/** The bottleneck of the latest layer, open or closed. */
export function bottleneckOf(node: Node | undefined): Node | undefined {
  let at = node;
  while (at && at.kind !== "bottleneck") at = at.parent;
  return at;
}

/** The layers so far, first to last, each with its bottleneck first. */
export function layersUpTo(node: Node): Node[][] {
  const path: Node[] = [];
  for (let at: Node | undefined = node; at; at = at.parent) path.push(at);
  const layers: Node[][] = [];
  for (const step of path.reverse()) {
    if (step.kind === "bottleneck") layers.push([step]);
    if (step.kind === "member") layers[layers.length - 1].push(step);
  }
  return layers;
}
