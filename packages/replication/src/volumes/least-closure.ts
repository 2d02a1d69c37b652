/**
 * Which optional services are worth having as ancestors, when each brings the services that it requires.
 *
 * This is a minimum-weight closure, with the selectivities as weights. Each filter sends what it removes to the
 * expanders that it requires, and each expander absorbs what it adds. A filter that has some left once its flow is
 * at a maximum pays for all that it can reach. The flow runs on logarithms, and again on exact ratios if any comparison
 * was too close to call. So the set is the true one.
 */
import { type Meter, type Problem, type Ratio, ratio, type Steps } from "@filterplan/model";

/** Amounts of flow. Selectivities multiply, so the exact amounts add by multiplying. */
interface Amounts<T> {
  of(service: number): T;
  plus(a: T, b: T): T;
  minus(a: T, b: T): T;
  compare(a: T, b: T): number;
}

/** `optional` holds every service that one of them requires and that is not an ancestor already. None passes 0. */
export function* leastClosure(problem: Problem, optional: readonly number[], meter: Meter): Steps<number[]> {
  const { isFilter, logSelectivity, selectivity } = problem;
  if (!optional.some((service) => isFilter[service])) return [];
  let wasClose = false;
  const logarithms: Amounts<number> = {
    of: (service) => Math.abs(logSelectivity[service]),
    plus: (a, b) => a + b,
    minus: (a, b) => a - b,
    compare(a, b) {
      wasClose ||= Math.abs(a - b) <= 8 * problem.rounding;
      return a - b;
    },
  };
  const closure = yield* closureByFlow(problem, optional, logarithms, meter);
  if (!wasClose) return closure;
  const ratios: Amounts<Ratio> = {
    of: (service) => (isFilter[service] ? ratio.over(ratio.one, selectivity[service]) : selectivity[service]),
    plus: (a, b) => ratio.toFraction(ratio.times(a, b)),
    minus: (a, b) => ratio.toFraction(ratio.over(a, b)),
    compare: ratio.compare,
  };
  return yield* closureByFlow(problem, optional, ratios, { spend: (work) => meter.spend(4 * work) });
}

function* closureByFlow<T>(
  { size, isFilter, selectivity, predecessors, successors }: Problem,
  optional: readonly number[],
  amounts: Amounts<T>,
  meter: Meter,
): Steps<number[]> {
  const open = new Set(optional);
  const closure: number[] = [];
  const edge = (from: number, required: number): number => (from + 1) * size + required;
  // What is left, by service, and what flows, by edge. An amount of nothing has no entry.
  const held = new Map<number, T>();
  for (const service of optional) {
    if (selectivity[service].n !== selectivity[service].d) held.set(service, amounts.of(service));
  }

  /** A shortest path to an expander that can absorb more. With none, all that was reached is in the closure. */
  const augment = (filter: number): void => {
    const reachedBy = new Map([[filter, { from: -1, backwards: false }]]);
    for (const at of reachedBy.keys()) {
      meter.spend(15 + 3 * (predecessors[at].length + successors[at].length));
      if (!isFilter[at] && held.has(at)) {
        push(filter, at, reachedBy);
        return;
      }
      for (const next of predecessors[at]) {
        if (open.has(next) && !reachedBy.has(next)) reachedBy.set(next, { from: at, backwards: false });
      }
      for (const next of successors[at]) {
        if (open.has(next) && !reachedBy.has(next) && held.has(edge(next, at))) {
          reachedBy.set(next, { from: at, backwards: true });
        }
      }
    }
    for (const service of reachedBy.keys()) {
      open.delete(service);
      closure.push(service);
    }
  };

  const push = (
    filter: number,
    expander: number,
    reachedBy: Map<number, { from: number; backwards: boolean }>,
  ): void => {
    const [falling, rising] = [[filter, expander], [] as number[]];
    for (let at = expander; at !== filter; ) {
      const { from, backwards } = reachedBy.get(at) as { from: number; backwards: boolean };
      if (backwards) falling.push(edge(at, from));
      else rising.push(edge(from, at));
      at = from;
    }
    const before = falling.map((key) => held.get(key) as T);
    const least = before.reduce((a, b) => (amounts.compare(b, a) < 0 ? b : a));
    falling.forEach((key, i) => {
      if (before[i] === least || amounts.compare(before[i], least) === 0) held.delete(key);
      else held.set(key, amounts.minus(before[i], least));
    });
    for (const key of rising) held.set(key, held.has(key) ? amounts.plus(held.get(key) as T, least) : least);
  };

  for (const service of optional) {
    while (isFilter[service] && open.has(service) && held.has(service)) {
      augment(service);
      if (meter.spend(20)) yield;
    }
  }
  return closure;
}
