/**
 * Branch and bound over the layers, from the first.
 *
 * The node of least bound goes next, so the proven bound rises as fast as it can. Once the tree has grown to its limit,
 * each node that comes up is searched to the end, depth first, and the queue only shrinks.
 */
import type { Steps } from "@filterplan/model";
import FlatQueue from "flatqueue";
import { depthFirst } from "../shared/depth-first.js";
import type { Host } from "../shared/subsearch.js";
import type { RegionBound } from "./bounds/region-bound.js";
import { LayerBranching } from "./branching/children.js";
import { createNode, type Node } from "./state/node.js";
import type { Ranking } from "./state/ranking.js";

/** A node takes some 200 bytes. */
const MOST_NODES = 500_000;

export interface TreeOptions {
  /** With this, the tree covers only the plans of one region, and so states no bound. */
  readonly region?: RegionBound;
  readonly mostNodes?: number;
}

/** Ends once no plan is left under the cutoff. */
export function* layerTree(ranking: Ranking, search: Host, options: TreeOptions = {}): Steps<void> {
  const { region, mostNodes = MOST_NODES } = options;
  const branching = new LayerBranching(ranking, search, region);
  const queue = new FlatQueue<Node>();
  queue.push(createNode("boundary", undefined, -1, -1, -Infinity, ranking.logInflow), -Infinity);
  let nodes = 0;
  for (let least = queue.pop(); least && least.bound < search.cutoff; least = queue.pop()) {
    if (!region) search.raiseBound(least.bound);
    if (nodes >= mostNodes) {
      yield* depthFirst(least, function* (node) {
        const children = yield* branching.childrenOf(node);
        if (search.spend(15 * children.length)) yield;
        return children.sort((a, b) => a.bound - b.bound || 0);
      });
      continue;
    }
    const children = yield* branching.childrenOf(least);
    for (const child of children) queue.push(child, child.bound);
    nodes += children.length;
    if (search.spend(15 * children.length)) yield;
  }
}
