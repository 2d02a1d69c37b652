import type { Steps } from "@filterplan/model";

/** Searches a tree to its end. `childrenOf` gives a node's children that are not pruned, the most promising first. */
export function* depthFirst<Node>(root: Node, childrenOf: (node: Node) => Steps<Node[]>): Steps<void> {
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    for (const child of (yield* childrenOf(node)).reverse()) stack.push(child);
  }
}
