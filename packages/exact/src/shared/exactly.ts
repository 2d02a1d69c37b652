import { type Ratio, ratio } from "@filterplan/model";

export type Comparison = (a: number, b: number) => number;

/** Compares indices by their exact values, which it looks at only where the logarithms are close. */
export function exactly(logs: Float64Array, exactOf: (index: number) => Ratio): Comparison {
  return (a, b) => (Math.abs(logs[a] - logs[b]) > 1e-9 ? logs[a] - logs[b] : ratio.compare(exactOf(a), exactOf(b)));
}
