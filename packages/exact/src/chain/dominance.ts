/** The pruning rules of the chain search, other than its bounds. */
import { logAdd, type Problem } from "@filterplan/model";
import type { Limits } from "../shared/limits.js";
import type { Prefix } from "./state/prefix.js";

/**
 * Whether a ready service can go next with no other being tried. Moving a service with σ ≤ 1 forward raises no other
 * load, so it is safe if its own load does no harm there:
 * - it is 0, or
 * - only the period counts, and it fits on the slowest free server. Whoever had that server gets a faster one.
 *
 * Once the volume is 0, every order is as good as any other.
 */
export function goesNext(problem: Problem, prefix: Prefix, limits: Limits, service: number): boolean {
  if (prefix.logVolume === -Infinity) return true;
  const { n, d } = problem.selectivity[service];
  if (n > d) return false;
  if (problem.logCost[service] === -Infinity) return true;
  return limits.latency.most === Infinity && prefix.fits(service, prefix.taken.lastIndexOf(0));
}

/**
 * All that the rest of a chain can notice of a prefix, besides its services. Lower is better in every entry.
 * - For the period: the servers that it needs, fastest first.
 * - For the latency: the sum of its k smallest loads, for each k. With the loads sorted onto the servers, the latency
 *   is a sum of such sums with weights that are at least 0. On identical servers only the total has any weight.
 */
export function labelOf(prefix: Prefix, limits: Limits, hasOneSpeed: boolean): number[] {
  const label: number[] = [];
  const { taken, loads } = prefix;
  if (limits.period.most < Infinity && !hasOneSpeed) {
    for (let rank = 0; rank < taken.length; rank++) if (taken[rank]) label.push(-rank);
  }
  if (limits.latency.most === Infinity) return label;
  let sum = -Infinity;
  for (const load of loads) {
    sum = logAdd(sum, load);
    if (!hasOneSpeed) label.push(sum);
  }
  if (hasOneSpeed) label.push(sum);
  return label;
}

/** Whether every way to finish the second of two prefixes of the same services does as well after the first. */
export function labelDominates(first: readonly number[], second: readonly number[], tolerance: number): boolean {
  for (let k = first.length - 1; k >= 0; k--) if (first[k] > second[k] + tolerance) return false;
  return true;
}
