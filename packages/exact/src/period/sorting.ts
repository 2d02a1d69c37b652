import { type Ratio, ratio } from "@filterplan/model";

export type Comparison = (a: number, b: number) => number;

/** Compares indices by their exact values, which it looks at only where the logarithms are close. */
export function exactly(logs: Float64Array, exactOf: (index: number) => Ratio): Comparison {
  return (a, b) => (Math.abs(logs[a] - logs[b]) > 1e-9 ? logs[a] - logs[b] : ratio.compare(exactOf(a), exactOf(b)));
}

/** For each item, how many distinct values are below its own. */
export function ranksBy(items: readonly number[], compare: Comparison): number[] {
  const places = items.map((_, place) => place).sort((a, b) => compare(items[a], items[b]));
  const ranks = items.map(() => 0);
  for (let k = 1; k < places.length; k++) {
    ranks[places[k]] = ranks[places[k - 1]] + Math.abs(Math.sign(compare(items[places[k - 1]], items[places[k]])));
  }
  return ranks;
}
