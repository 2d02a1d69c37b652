/**
 * The order in which nodes are expanded.
 *
 * The node of least bound goes next, so the proven bound rises as fast as it can. Now and then the search dives from
 * that node, through its best children, in the hope of a better plan. Once the tree has grown to its limit, each node
 * that comes up is searched to the end, depth first, and the queue only shrinks.
 */

import type { Steps } from "@filterplan/model";
import FlatQueue from "flatqueue";
import type { Ranking } from "../ranking.js";
import type { Link } from "../tally.js";
import { Brancher } from "./brancher.js";
import type { Guide } from "./guide.js";
import { createNode, type Node } from "./node.js";

/** A node takes some 200 bytes. */
const MOST_NODES = 500_000;
/** Dives take at most one expansion in this many. */
const DIVE_PERIOD = 5;

export interface TreeOptions {
  /** With a guide, the tree covers only the plans that it admits, and so states no bound. */
  readonly guide?: Guide;
  readonly mostNodes?: number;
}

/** Ends once no plan is left under the cutoff. */
export function* bestFirst(ranking: Ranking, search: Link, options: TreeOptions = {}): Steps<void> {
  const { guide, mostNodes = MOST_NODES } = options;
  const brancher = new Brancher(ranking, search, guide);
  const queue = new FlatQueue<Node>();
  queue.push(createNode("boundary", undefined, -1, -1, -Infinity, ranking.logInflow), -Infinity);
  let nodes = 0;
  let diveCredit = 0;
  for (let least = queue.pop(); least && least.bound < search.cutoff; least = queue.pop()) {
    if (!guide) search.raiseBound(least.bound);
    if (nodes >= mostNodes) {
      yield* depthFirst(least, brancher, search);
      continue;
    }
    const dives = ++diveCredit > 0;
    for (let node: Node | undefined = least; node; ) {
      const children: Node[] = yield* brancher.childrenOf(node);
      const best: Node | undefined = dives ? bestOf(children) : undefined;
      for (const child of children) if (child !== best) queue.push(child, child.bound);
      nodes += children.length;
      if (dives) diveCredit -= DIVE_PERIOD;
      node = best;
      if (search.spend(15 * children.length)) yield;
    }
  }
}

function bestOf(nodes: readonly Node[]): Node | undefined {
  let best = nodes.at(0);
  for (const node of nodes) if (best && node.bound < best.bound) best = node;
  return best;
}

function* depthFirst(root: Node, brancher: Brancher, search: Link): Steps<void> {
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    const children = yield* brancher.childrenOf(node);
    for (const child of children.reverse().sort((a, b) => b.bound - a.bound || 0)) stack.push(child);
    if (search.spend(15 * children.length)) yield;
  }
}
