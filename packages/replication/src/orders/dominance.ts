/** The dominance rules of the search over orders. */
import type { Setting } from "../state/setting.js";
import type { Prefix } from "../volumes/prefix.js";

/**
 * The services to try next. Twins go in the order of their indices, since they can swap names. Leaves go last, in one
 * order: they lower no volume, so nothing is lost by that.
 */
export function candidates({ isLeaf, kind }: Setting, prefix: Prefix, guide: readonly number[]): number[] {
  const kinds = new Set<number>();
  const ready = guide.filter((i) => prefix.isReady(i) && !kinds.has(kind[i]) && kinds.add(kind[i]));
  const others = ready.filter((i) => !isLeaf[i]);
  return others.length > 0 ? others : ready.slice(0, 1);
}

/** Whether no other service's volume can rise if this one is placed now instead of later. */
export function harmsNoOther({ isChain, problem }: Setting, prefix: Prefix, service: number): boolean {
  const { n, d } = problem.selectivity[service];
  return !isChain || n <= d || prefix.logCore[prefix.length] === -Infinity;
}
