import type { Problem } from "@filterplan/model";

/** Whether any bipartite plan holds the precedences: each must lead from a filter to an expander. */
export function allowsBipartite({ predecessors, isFilter }: Problem): boolean {
  return predecessors.every((required, i) => required.every((j) => isFilter[j] && !isFilter[i]));
}
