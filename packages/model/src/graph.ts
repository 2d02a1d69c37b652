/** Either an order in which every node follows its predecessors, or a cycle, each node a predecessor of the next. */
export type Ordering = { readonly order: number[] } | { readonly cycle: number[] };

const UNSEEN = -1;
const OPEN = -2;

/** Orders nodes by the length of the longest path into them, then by index. It does not recurse. */
export function orderByDepth(predecessors: readonly (readonly number[])[]): Ordering {
  const depth: number[] = predecessors.map(() => UNSEEN);
  const next: number[] = predecessors.map(() => 0);
  const path: number[] = [];
  for (let root = 0; root < predecessors.length; root++) {
    if (depth[root] === UNSEEN) path.push(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      const before = predecessors[node];
      depth[node] = OPEN;
      if (next[node] < before.length) {
        const other = before[next[node]++];
        if (depth[other] === OPEN) return { cycle: path.slice(path.indexOf(other)).reverse() };
        if (depth[other] === UNSEEN) path.push(other);
      } else {
        let deepest = -1;
        for (const other of before) deepest = Math.max(deepest, depth[other]);
        depth[node] = deepest + 1;
        path.pop();
      }
    }
  }
  return { order: sortByDepth(depth) };
}

/** A counting sort, which keeps the nodes of one depth in the order of their indices. */
function sortByDepth(depth: readonly number[]): number[] {
  const nextPlace = depth.map(() => 0);
  for (const level of depth) if (level + 1 < depth.length) nextPlace[level + 1]++;
  for (let level = 1; level < depth.length; level++) nextPlace[level] += nextPlace[level - 1];
  const order = depth.slice();
  for (let node = 0; node < depth.length; node++) order[nextPlace[depth[node]]++] = node;
  return order;
}

const LONGEST_CYCLE = 30;

/** A cycle spelled out, as `"a" → "b" → "a"`. */
export function describeCycle(cycle: readonly number[], nameOf: (node: number) => string): string {
  const start = cycle.indexOf(cycle.reduce((a, b) => Math.min(a, b)));
  const names = [...cycle.slice(start), ...cycle.slice(0, start + 1)].map(nameOf);
  const hidden = names.length - LONGEST_CYCLE;
  if (hidden > 1) names.splice(LONGEST_CYCLE - 2, hidden, `(${hidden} more)`);
  return names.join(" → ");
}
