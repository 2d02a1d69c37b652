import type { Comparison } from "../shared/exactly.js";

/** For each item, how many distinct values are below its own. */
export function ranksBy(items: readonly number[], compare: Comparison): number[] {
  const places = items.map((_, place) => place).sort((a, b) => compare(items[a], items[b]));
  const ranks = items.map(() => 0);
  for (let k = 1; k < places.length; k++) {
    ranks[places[k]] = ranks[places[k - 1]] + Math.abs(Math.sign(compare(items[places[k - 1]], items[places[k]])));
  }
  return ranks;
}
