import type { Draft, Problem } from "@filterplan/model";
import type { Tier } from "./tiers.js";

/** A plan in the terms of the programs. */
export interface Layout {
  /** All the ancestors of each service. */
  readonly ancestors: readonly (readonly number[])[];
  /** The tier of each service's server. */
  readonly tier: readonly number[];
}

export function toDraft({ ancestors, tier }: Layout, tiers: readonly Tier[]): Draft {
  const used = tiers.map(() => 0);
  return { after: ancestors, teams: tier.map((u) => [{ pool: tiers[u].pools[used[u]++], count: 1 }]) };
}

/** The draft, moved to the n fastest servers in the same order of speed. No service becomes slower. */
export function fromDraft(problem: Problem, { after, teams }: Draft, tiers: readonly Tier[]): Layout {
  const fastestFirst = servicesOf(problem).sort((a, b) => teams[a][0].pool - teams[b][0].pool);
  return { ancestors: closure(after), tier: allocate(fastestFirst, tiers) };
}

/** The tier of each service, when they take the servers from the fastest down. */
export function allocate(fastestFirst: readonly number[], tiers: readonly Tier[]): number[] {
  const servers = tiers.flatMap(({ pools }, u) => pools.map(() => u));
  const tier = new Array<number>(fastestFirst.length);
  for (const [rank, service] of fastestFirst.entries()) tier[service] = servers[rank];
  return tier;
}

/** The ancestors of each service in an acyclic graph, by increasing index. */
export function closure(after: readonly (readonly number[])[]): number[][] {
  const known = new Array<number[] | undefined>(after.length);
  const ancestorsOf = (i: number): number[] => {
    known[i] ??= [...new Set(after[i].flatMap((k) => [k, ...ancestorsOf(k)]))].sort((a, b) => a - b);
    return known[i];
  };
  return after.map((_, i) => ancestorsOf(i));
}

/** The services in an order that can run: a service has more ancestors than any of its ancestors. */
export function runningOrder({ ancestors }: Layout): number[] {
  return [...ancestors.keys()].sort((a, b) => ancestors[a].length - ancestors[b].length);
}

export function servicesOf({ size }: Problem): number[] {
  return Array.from({ length: size }, (_, i) => i);
}

/** The logarithm of a service's time behind the given ancestors. */
export function logTime(problem: Problem, service: number, ancestors: readonly number[], tier: Tier): number {
  return ancestors.reduce((sum, k) => sum + problem.logSelectivity[k], problem.logCost[service] - tier.logSpeed);
}
