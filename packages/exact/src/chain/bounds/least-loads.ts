/** Lower bounds on the loads, volume × cost, of the services that a chain has yet to take. */
import type { Problem } from "@filterplan/model";

/** The most pairs of a cost and a volume that are tried for one load. Any choice of pairs gives a bound. */
const MOST_PAIRS = 32;

/**
 * Logarithms in increasing order, for a volume of 1 at the start. In any chain of these services, the k-th smallest
 * load is at least the k-th of them.
 */
export function leastLoads(problem: Problem, services: readonly number[]): Float64Array {
  const loads = behindAllFilters(problem, services);
  const costs = new Float64Array(services.map((i) => problem.logCost[i])).sort();
  const volumes = leastVolumes(problem, services);
  // Only a loads have a cost below the a-th and only b a volume below the b-th, counting from 0.
  // So all but a + b loads are at least the product of those two.
  for (let k = 0; k < loads.length; k++) {
    let load = Math.max(loads[k], k > 0 ? loads[k - 1] : -Infinity, costs[k] + volumes[0]);
    const stride = 1 + Math.floor(k / MOST_PAIRS);
    for (let a = 0; a < k; a += stride) load = Math.max(load, costs[a] + volumes[k - a]);
    loads[k] = load;
  }
  return loads;
}

/** No service does better than to come after all the other filters. */
function behindAllFilters({ logCost, logSelectivity }: Problem, services: readonly number[]): Float64Array {
  const loads = new Float64Array(services.map((i) => logCost[i]));
  for (let k = 0, before = 0, after = 0; k < services.length; k++) {
    const mirrored = services.length - 1 - k;
    loads[k] += before;
    loads[mirrored] += after;
    before += Math.min(logSelectivity[services[k]], 0);
    after += Math.min(logSelectivity[services[mirrored]], 0);
  }
  return loads.sort();
}

/** The volume at place k is at least the product of the k smallest selectivities. These come sorted. */
function leastVolumes({ logSelectivity }: Problem, services: readonly number[]): Float64Array {
  const volumes = new Float64Array(services.map((i) => logSelectivity[i])).sort();
  for (let k = 0, volume = 0; k < volumes.length; k++) {
    const factor = volumes[k];
    volumes[k] = volume;
    volume += factor;
  }
  return volumes.sort();
}
