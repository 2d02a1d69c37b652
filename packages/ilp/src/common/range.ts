/* The range in which the optimum lies. It sets the scale of a program and its big-M constants. */
import { type Problem, ratio } from "@filterplan/model";
import { allocate, closure, type Layout, servicesOf } from "./layout.js";
import type { Tier } from "./tiers.js";

/**
 * A plan whose period and latency are 0, if there is one. The first service with a cost must follow a selectivity of 0,
 * so it is enough to run every free service that can run, and to put the rest behind them.
 */
export function freeLayout(problem: Problem, tiers: readonly Tier[]): Layout | undefined {
  const free: number[] = [];
  for (const i of problem.order) {
    if (problem.cost[i].n === 0n && problem.predecessors[i].every((k) => free.includes(k))) free.push(i);
  }
  if (free.length < problem.size && !free.some((i) => problem.selectivity[i].n === 0n)) return undefined;
  const services = servicesOf(problem);
  const after = services.map((i) => [...problem.predecessors[i], ...(free.includes(i) ? [] : free)]);
  return { ancestors: closure(after), tier: allocate(services, tiers) };
}

/**
 * The logarithm of a lower bound on the period and the latency of every plan, unless there is a free one. Some service
 * takes time while none of its ancestors does. Those ancestors are free, and have selectivities above 0.
 */
export function logFloor(problem: Problem): number {
  const { logCost, logSelectivity, logSpeed } = problem;
  const services = servicesOf(problem);
  const logVolume = services
    .filter((k) => logCost[k] === -Infinity && logSelectivity[k] > -Infinity)
    .reduce((sum, k) => sum + Math.min(0, logSelectivity[k]), 0);
  const cheapest = Math.min(...services.map((i) => logCost[i]).filter(Number.isFinite));
  return logVolume + cheapest - logSpeed[0] - problem.rounding;
}

/** A few plans that are quick to build. The best of them is the first ceiling. */
export function simpleLayouts(problem: Problem, tiers: readonly Tier[]): Layout[] {
  const cheapestFirst = servicesOf(problem).sort((a, b) => ratio.compare(problem.cost[a], problem.cost[b]));
  return [cheapestFirst, cheapestFirst.toReversed()].flatMap((fastestFirst) => {
    const tier = allocate(fastestFirst, tiers);
    const graphs = [problem.predecessors, filtersInLine(problem, cheapestFirst)];
    return graphs.map((after) => ({ ancestors: closure(after), tier }));
  });
}

/** Takes the first ready service each time, filters first, and puts it behind the filters taken so far. */
function filtersInLine(problem: Problem, preference: readonly number[]): number[][] {
  const after = new Array<number[]>(problem.size);
  const taken: number[] = [];
  while (taken.length < problem.size) {
    const ready = preference.filter((i) => !after[i] && problem.predecessors[i].every((k) => after[k]));
    const next = ready.find((i) => problem.isFilter[i]) ?? ready[0];
    after[next] = [...problem.predecessors[next], ...taken.filter((k) => problem.isFilter[k]).slice(-1)];
    taken.push(next);
  }
  return after;
}
