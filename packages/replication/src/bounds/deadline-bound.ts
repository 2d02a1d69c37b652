/**
 * What a latency and a period ask of the services not yet placed, taken together, for plans of any shape. O(n²).
 *
 * A sweep finds the earliest time at which each can finish, as the paper's Algorithm 1 does: on the fastest free tier,
 * behind every filter that can have finished when it starts. Its last start that still meets the latency gives its
 * least volume, and so its least demand. What the others' demands leave is the most that it can have, which rules out
 * its earliest starts. The two steps feed each other for a few rounds.
 */
import { logAdd, type Meter, type Steps } from "@filterplan/model";
import type { Setting } from "../setting.js";
import { speedFor } from "../staffing/demand.js";
import type { Prefix } from "../volumes/prefix.js";

/** The state of a search. Times are logarithms. */
export interface Outlook {
  readonly prefix: Prefix;
  /** For each length of the prefix, when those services have all finished. */
  readonly time: readonly number[];
  /** The fastest tier with a free server. */
  readonly tier: number;
  /** The speed that the placed services leave, in units. */
  readonly freeSpeed: number;
  readonly logPeriod: number;
  readonly logLatency: number;
}

/** A time at which a service can start, with the least volumes by then. */
interface Start {
  readonly time: number;
  readonly logCore: number;
  readonly logFilters: number;
}

/** A service that is not placed. */
interface Pending {
  readonly service: number;
  waiting: number;
  /** Its first possible start, as an index. */
  from: number;
  /** The index of the start that its own finish makes, or Infinity. */
  done: number;
  finish: number;
  demand: number;
}

const ROUNDS = 3;

/** The least speed of each pending service's team, or nothing if they cannot all keep to both limits. */
export function* leastDemands(setting: Setting, outlook: Outlook, meter: Meter): Steps<number[] | undefined> {
  const { problem, platform, logLeastFactor, logExpansion } = setting;
  const { prefix, time, logPeriod, logLatency } = outlook;
  const logSpeed = platform.logSpeed[outlook.tier];
  const pending = new Map<number, Pending>();
  for (const service of problem.order) {
    if (prefix.place[service] >= 0) continue;
    pending.set(service, { service, waiting: 0, from: 0, done: 0, finish: 0, demand: platform.speed[platform.last] });
  }
  const all = [...pending.values()];
  const starts = time.map(
    (at, k): Start => ({ time: at, logCore: prefix.logCore[k], logFilters: prefix.logFilters[k] }),
  );
  let spare = outlook.freeSpeed - all.length * platform.speed[platform.last];

  /** A service's own selectivity does not count towards its volume. */
  const workAt = ({ service, done }: Pending, k: number): number => {
    const logVolume = Math.max(starts[k].logCore, starts[k].logFilters + logExpansion[service]);
    const own = k >= done && logVolume > -Infinity ? logLeastFactor[service] : 0;
    return problem.logCost[service] + logVolume - own;
  };
  const consider = (one: Pending, k: number): void => {
    if (starts[k].time >= one.finish) return;
    const logWork = workAt(one, k);
    if (logWork - logSpeed >= one.finish || speedFor(platform, logWork, logPeriod) > one.demand + spare) return;
    one.finish = Math.min(one.finish, logAdd(starts[k].time, logWork - logSpeed));
  };

  function* sweep(): Steps<boolean> {
    starts.length = time.length;
    for (const one of all) {
      one.waiting = prefix.waiting[one.service];
      one.done = one.finish = Infinity;
      one.from = prefix.lengthRequiredBy(one.service);
      if (one.waiting === 0) for (let k = starts.length - 1; k >= one.from; k--) consider(one, k);
      if (meter.spend(15 + 5 * starts.length)) yield;
    }
    for (const left = [...all]; left.length > 0; ) {
      const at = left.reduce((best, one, i) => (one.finish < left[best].finish ? i : best), 0);
      const [first] = left.splice(at, 1);
      if (first.finish === Infinity || first.finish > logLatency) return false;
      const last = starts[starts.length - 1];
      const factor = logLeastFactor[first.service];
      first.done = starts.length;
      starts.push({
        time: Math.max(last.time, first.finish),
        logCore: last.logCore + factor,
        logFilters: last.logFilters + factor,
      });
      for (const j of problem.successors[first.service]) {
        const next = pending.get(j) as Pending;
        next.waiting--;
        next.from = first.done;
      }
      for (const one of left) if (one.waiting === 0) consider(one, first.done);
      if (meter.spend(30 + 8 * left.length)) yield;
    }
    return true;
  }

  for (let round = 0, hasRisen = true; round < ROUNDS && hasRisen; round++) {
    if (!(yield* sweep())) return undefined;
    hasRisen = false;
    for (const one of all) {
      let k = starts.length - 1;
      while (k > one.from && logAdd(starts[k].time, workAt(one, k) - logSpeed) > logLatency) k--;
      const demand = platform.roundUp(speedFor(platform, workAt(one, k), logPeriod), platform.last);
      if (demand > one.demand) [spare, one.demand, hasRisen] = [spare - (demand - one.demand), demand, true];
      if (spare < 0) return undefined;
      if (meter.spend(20 + 8 * (starts.length - k))) yield;
    }
  }
  return all.map(({ demand }) => demand);
}
