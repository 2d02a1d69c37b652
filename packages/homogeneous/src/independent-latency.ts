/**
 * Algorithm 1 (section 4.1, Theorem 1): the least latency of independent services. Exact. O(n log n).
 *
 * Take the services by increasing cost. Each one follows the prefix of the filters before it that lets
 * it finish first. No service follows an expander. The paper tries every prefix; `PrefixEnvelope`
 * finds the same one in logarithmic time.
 */
import type { Steps } from "@filterplan/model";
import type { Comparator } from "./numbers/comparator.js";
import { Quantity } from "./numbers/quantity.js";
import { type Prefix, PrefixEnvelope } from "./prefix-envelope.js";
import type { Schedule, TimeCheck } from "./schedule.js";
import type { Workload } from "./workload.js";

/** The share of the latency that may be given up to end the plan as a chain. */
const NEGLIGIBLE = 1e-13;

/** `order` lists the services by increasing cost. `allows` is Algorithm 3's restriction. */
export function* independentLatency(
  workload: Workload,
  order: readonly number[],
  comparator: Comparator,
  allows?: TimeCheck,
): Steps<Schedule | undefined> {
  const { periodCost, latencyCost, selectivity, problem } = workload;
  const core: number[] = [];
  const prefix = new Array<number>(order.length).fill(0);
  const chainTime = comparator.exactFinishes ? undefined : chainTimes(workload, order);
  let whole: Prefix = { length: 0, finish: Quantity.ZERO, volume: Quantity.ONE };
  const envelope = new PrefixEnvelope(whole, workload, order, comparator, allows);
  let period = Quantity.ZERO;
  let latency = Quantity.ZERO;
  let chaining = false;
  for (let rank = 0; rank < order.length; rank++) {
    const service = order[rank];
    chaining ||= restIsNegligible(whole, chainTime?.[rank]);
    const best = chaining ? whole : envelope.bestFor(rank);
    const time = best.volume.times(periodCost[service]);
    if (allows && !allows(time)) return undefined;
    const finish = best.finish.plus(best.volume.times(latencyCost[service]));
    prefix[service] = best.length;
    period = comparator.max(period, time);
    if (comparator.compareFinishes(finish, latency) > 0) latency = finish;
    if (problem.isFilter[service]) {
      core.push(service);
      whole = { length: core.length, finish: latency, volume: whole.volume.times(selectivity[service]) };
      if (!chaining) yield* envelope.add(whole, rank + 1);
    }
    if (comparator.spend(20)) yield;
  }
  return { core, prefix, period, latency };
}

/**
 * Whether the services left, in a chain behind all the filters so far, add next to nothing to the
 * latency. Those filters already finish as early as they can, so the plan stays optimal to within
 * that share. A chain has one edge a service, where two wide layers have one for each pair.
 */
function restIsNegligible({ finish, volume }: Prefix, chainTime: Quantity | undefined): boolean {
  if (volume === Quantity.ZERO) return true;
  return chainTime !== undefined && volume.times(chainTime).log() - finish.log() < Math.log(NEGLIGIBLE);
}

/** By rank: at least the time that the services from there on take as a chain, for a volume of 1. */
function chainTimes({ latencyCost, selectivity, problem }: Workload, order: readonly number[]): Quantity[] {
  const times = new Array<Quantity>(order.length);
  let rest = Quantity.ZERO;
  for (let rank = order.length - 1; rank >= 0; rank--) {
    const service = order[rank];
    rest = (problem.isFilter[service] ? rest.times(selectivity[service]) : rest).plus(latencyCost[service]);
    times[rank] = rest;
  }
  return times;
}
