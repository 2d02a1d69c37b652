/** Bounds that need no multipliers. Those on the log of the period take O(n log n) time. */
import { range } from "../../shared/orders.js";
import type { PartialChain } from "../state/partial-chain.js";
import type { Sequencing } from "../state/sequencing.js";

/** The jobs of the chain by the speed that they need at their latest start. */
export function sortByLastNeed({ need, latest, length }: Sequencing): number[] {
  return range(0, length).sort((a, b) => need[a] - latest[a] - (need[b] - latest[b]));
}

/** Every job has the fastest server. Then the best order is by increasing cost, which is the order of the indices. */
function fastestServerBound({ need, duration, speed }: Sequencing): number {
  let most = -Infinity;
  let elapsed = 0;
  for (let job = 0; job < need.length; job++) {
    most = Math.max(most, need[job] - elapsed);
    elapsed += duration[job];
  }
  return most - speed[speed.length - 1];
}

/** Every job starts as late as it can. Then the best allocation is in sorted order. */
function latestStartBound({ need, latest, speed }: Sequencing): number {
  const lastNeed = need.map((value, job) => value - latest[job]).sort();
  let bound = -Infinity;
  for (let rank = 0; rank < speed.length; rank++) bound = Math.max(bound, lastNeed[rank] - speed[rank]);
  return bound;
}

/** The better of the two. */
export function simpleBound(sequencing: Sequencing): number {
  return Math.max(fastestServerBound(sequencing), latestStartBound(sequencing));
}

/**
 * Whether the jobs left can each have a free server at their latest start. `byLastNeed` lists the jobs of the chain by
 * increasing `need − latest`.
 *
 * Safe: no job starts later than that, and if any matching works then the one in sorted order does.
 */
export function serversSuffice(chain: PartialChain, byLastNeed: readonly number[]): boolean {
  const { jobs, servers } = chain;
  let server = servers.first;
  for (let index = 0; server !== servers.end; index++) {
    const job = byLastNeed[index];
    if (!jobs.has(job)) continue;
    if (!chain.mayEverFit(job, server)) return false;
    server = servers.next[server];
  }
  return true;
}
