/* Exact times, for the calls that doubles cannot make. */
import { type Problem, type Ratio, ratio } from "@filterplan/model";
import type { Layout } from "./layout.js";
import type { Tier } from "./tiers.js";

/** The time of a service behind the given ancestors. */
export function exactTime(problem: Problem, service: number, ancestors: readonly number[], { speed }: Tier): Ratio {
  const volume = ratio.product(ancestors.map((k) => problem.selectivity[k]));
  return ratio.times(volume, ratio.over(problem.cost[service], speed));
}

export function exactTimes(problem: Problem, { ancestors, tier }: Layout, tiers: readonly Tier[]): Ratio[] {
  return ancestors.map((all, i) => exactTime(problem, i, all, tiers[tier[i]]));
}

/** The first of the indices with the largest value. */
export function largest(indices: readonly number[], values: readonly Ratio[]): number {
  return indices.reduce((best, index) => (ratio.compare(values[index], values[best]) > 0 ? index : best));
}
