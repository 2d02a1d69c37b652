import { logOf, type Search } from "@filterplan/model";
import { toDraft } from "./common/layout.js";
import { freeLayout, simpleLayouts } from "./common/range.js";
import type { Tier } from "./common/tiers.js";

/** A ceiling is this far above the values still wanted, in logarithms, so that no tolerance can lose a plan. */
export const MARGIN = 0.01;

/** Offers the plans that need no solver. */
export function offerSimplePlans(search: Search, tiers: readonly Tier[]): void {
  const free = freeLayout(search.problem, tiers);
  for (const layout of free ? [free] : simpleLayouts(search.problem, tiers)) search.offer(toDraft(layout, tiers));
}

/** The logarithm of a value that no plan still wanted is above. A path has n services, each within the period. */
export function logWanted({ problem, best, cutoff }: Search): number {
  const { minimize, maxPeriod } = problem.goal;
  if (best) return best.log[minimize];
  if (minimize === "period" || !maxPeriod) return cutoff;
  return Math.min(cutoff, logOf(maxPeriod) + Math.log(problem.size) + problem.rounding);
}
