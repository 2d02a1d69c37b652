/** What the chain search must decide in exact numbers. */
import { type Problem, type Ratio, ratio } from "@filterplan/model";
import { CLOSE, exceeds } from "../shared/close-calls.js";
import type { ChainBounds, Suffix } from "./bounds/chain-bounds.js";
import type { Prefix } from "./state/prefix.js";

/** The loads of the start of a chain, in its order. */
function exactLoads({ cost, selectivity }: Problem, order: readonly number[]): Ratio[] {
  let volume = ratio.one;
  return order.map((service) => {
    const load = ratio.times(volume, cost[service]);
    volume = ratio.times(volume, selectivity[service]);
    return load;
  });
}

/**
 * Whether every chain with this prefix is over the goal's bound on the latency. The loads that are clearly the largest
 * are summed exactly. The bound on the others is then right to its own last digits, however small it is.
 */
export function overshoots(problem: Problem, prefix: Prefix, suffix: Suffix, bounds: ChainBounds): boolean {
  const { loads, logVolume } = prefix;
  const logLargestLeft = logVolume + (suffix.loads.at(-1) ?? -Infinity);
  const isClear = (log: number, k: number): boolean =>
    log > Math.max(logLargestLeft, loads[k - 1] ?? -Infinity) + CLOSE + problem.rounding;
  const count = loads.some(isClear) ? loads.length - loads.findIndex(isClear) : 0;
  const largest = exactLoads(problem, prefix.order)
    .sort((a, b) => ratio.compare(b, a))
    .slice(0, count);
  const known = largest.reduce((sum, load, rank) => ratio.plus(sum, ratio.over(load, problem.speed[rank])), ratio.zero);
  // The bound on the powers subtracts large times, so it is not that precise.
  const logRest = bounds.latency(loads, logVolume, { ...suffix, logExtraPowers: -Infinity }, count);
  return exceeds(problem, known, logRest);
}
