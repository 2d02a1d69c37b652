/**
 * The best bipartite plan for a fixed allocation (section 5.2.1). Exact, in O(n²) steps.
 *
 * The filters all start at once. An expander that waits until some time does best behind every filter that has
 * finished by then, so it only chooses how many to wait for. Both criteria are the largest of the services' own values,
 * so each expander chooses by itself.
 */
import {
  boundOn,
  type Criterion,
  type Draft,
  logAdd,
  logOf,
  type Meter,
  type Problem,
  type Ratio,
  ratio,
  type Steps,
  teamsOf,
} from "@filterplan/model";
import { volumeAfter } from "../shared/close-calls.js";

/** Nothing if no plan meets the goal's bounds, which is decided exactly. The shape must allow the precedences. */
export function* bipartitePlanFor(problem: Problem, ranks: ArrayLike<number>, meter: Meter): Steps<Draft | undefined> {
  const { size, goal, isFilter, predecessors, logSelectivity, rounding } = problem;
  const duration = problem.cost.map((cost, i) => ratio.over(cost, problem.speed[ranks[i]]));
  const logDuration = problem.logCost.map((log, i) => log - problem.logSpeed[ranks[i]]);
  const filters = problem.order.filter((i) => isFilter[i]).sort((a, b) => ratio.compare(duration[a], duration[b]));
  const waitFor = new Map(filters.map((filter, place) => [filter, place + 1]));
  const logVolume = [0];
  for (const filter of filters) logVolume.push(logVolume[logVolume.length - 1] + logSelectivity[filter]);

  /** A service's time or finish time, behind the first `count` filters. */
  const logValue = (criterion: Criterion, service: number, count: number): number => {
    const logTime = logVolume[count] + logDuration[service];
    return criterion === "period" || count === 0 ? logTime : logAdd(logDuration[filters[count - 1]], logTime);
  };
  const exactValue = (criterion: Criterion, service: number, count: number): Ratio => {
    meter.spend(100 + 20 * count);
    const time = ratio.times(duration[service], volumeAfter(problem, filters.slice(0, count)));
    return criterion === "period" || count === 0 ? time : ratio.plus(duration[filters[count - 1]], time);
  };
  const [meetsPeriod, meetsLatency] = (["period", "latency"] as const).map((criterion) => {
    const bound = boundOn(goal, criterion);
    const logBound = bound ? logOf(bound) : Infinity;
    return (service: number, count: number): boolean => {
      if (!bound) return true;
      const excess = logValue(criterion, service, count) - logBound;
      if (Math.abs(excess) > 2 * rounding) return excess < 0;
      return ratio.compare(exactValue(criterion, service, count), bound) <= 0;
    };
  });

  const lists: number[][] = [];
  const after: number[][] = [];
  for (let service = 0; service < size; service++) {
    const fewest = predecessors[service].reduce((most, i) => Math.max(most, waitFor.get(i) as number), 0);
    let [best, logBest] = [-1, Infinity];
    for (let count = isFilter[service] ? 0 : filters.length; count >= fewest; count--) {
      if (meter.spend(5)) yield;
      const log = logValue(goal.minimize, service, count);
      if (log < logBest && meetsPeriod(service, count) && meetsLatency(service, count)) [best, logBest] = [count, log];
    }
    if (best < 0) return undefined;
    lists[best] ??= filters.slice(0, best);
    after.push(lists[best]);
  }
  return { after, teams: teamsOf(problem, ranks) };
}
