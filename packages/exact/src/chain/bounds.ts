/** Lower bounds on the period and the latency of the chains that start with a given prefix. */
import { logAdd, type Problem } from "@filterplan/model";
import { leastLoads } from "./least-loads.js";
import { leastWork } from "./least-work.js";

/** What is known of the services after a prefix, in logarithms, for a volume of 1 where they start. */
export interface Outlook {
  /** Lower bounds on their loads, in increasing order. */
  readonly loads: Float64Array;
  /** How much more their loads must add up to than those bounds do. */
  readonly logExtraWork: number;
}

/** `lateness` is each service's place in a good chain. Without it, the extra work is not looked for. */
export function outlookOf(problem: Problem, rest: readonly number[], lateness?: ArrayLike<number>): Outlook {
  const loads = leastLoads(problem, rest);
  if (!lateness) return { loads, logExtraWork: -Infinity };
  const counted = loads.reduce(logAdd, -Infinity);
  const { logWork } = leastWork(problem, rest, lateness);
  return { loads, logExtraWork: logWork > counted ? logWork + Math.log(-Math.expm1(counted - logWork)) : -Infinity };
}

/** The largest time of the services after the prefix, at their least loads, on the servers that are not `taken`. */
export function periodAtLeast({ logSpeed }: Problem, taken: Uint8Array, logVolume: number, { loads }: Outlook): number {
  let period = -Infinity;
  for (let rank = 0, k = loads.length - 1; k >= 0; rank++) {
    if (!taken[rank]) period = Math.max(period, logVolume + loads[k--] - logSpeed[rank]);
  }
  return period;
}

/**
 * The latency of the prefix's loads, given in increasing order, together with the least loads of the rest. Whichever
 * services the extra work falls to, it runs no faster than on the fastest server.
 */
export function latencyAtLeast(
  { size, logSpeed }: Problem,
  prefix: readonly number[],
  logVolume: number,
  { loads, logExtraWork }: Outlook,
): number {
  let latency = logVolume + logExtraWork - logSpeed[0];
  for (let rank = size - 1, p = 0, k = 0; rank >= 0; rank--) {
    const isPrefix = k === loads.length || (p < prefix.length && prefix[p] <= logVolume + loads[k]);
    latency = logAdd(latency, (isPrefix ? prefix[p++] : logVolume + loads[k++]) - logSpeed[rank]);
  }
  return latency;
}

/** The logarithm of a lower bound on the objective of any chain. */
export function chainBound(problem: Problem, lateness: ArrayLike<number>): number {
  const outlook = outlookOf(problem, problem.order, lateness);
  const log =
    problem.goal.minimize === "period"
      ? periodAtLeast(problem, new Uint8Array(problem.size), 0, outlook)
      : latencyAtLeast(problem, [], 0, outlook);
  return log - problem.rounding;
}
