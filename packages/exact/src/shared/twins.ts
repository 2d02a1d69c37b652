import type { Problem } from "@filterplan/model";

/**
 * For each service, the last one before it with the same cost, selectivity, predecessors and successors, or −1.
 * Twins can trade places in any plan, so a search may fix which of them comes first.
 */
export function earlierTwins({ cost, selectivity, predecessors, successors }: Problem): number[] {
  const last = new Map<string, number>();
  const list = (services: readonly number[]): string => services.toSorted((a, b) => a - b).join();
  return cost.map(({ n, d }, i) => {
    const numbers = [n, d, selectivity[i].n, selectivity[i].d].map((whole) => whole.toString(16));
    const key = `${numbers} ${list(predecessors[i])} ${list(successors[i])}`;
    const twin = last.get(key) ?? -1;
    last.set(key, i);
    return twin;
  });
}
