/** The pruning rules that both exact searches use. */
import type { Meter, Steps } from "@filterplan/model";
import { within } from "../shared/steps.js";
import { type Demand, plainDemand } from "../staffing/demand.js";
import type { Platform } from "../staffing/platform.js";
import { staff } from "../staffing/staff.js";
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

/** Whether a short search proves that the demands so far cannot be met along with the least that the others ask. */
export function* isUnstaffable(
  platform: Platform,
  demands: readonly Demand[],
  others: readonly number[],
  meter: Meter,
): Steps<boolean> {
  const all = [...demands, ...others.map((speed) => plainDemand(platform, speed, platform.last))];
  return (yield* within(500 * all.length, meter, (limited) => staff(platform, all, limited))) === undefined;
}
