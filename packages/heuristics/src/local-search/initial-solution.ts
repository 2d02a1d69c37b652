import type { Problem } from "@filterplan/model";
import type { Logs } from "./estimates.js";
import type { Start } from "./neighbourhood.js";

/**
 * A start that takes one sort: the most urgent service goes first, on the fastest server, behind what
 * it requires. Filters are urgent when they are cheap or, for the latency of a chain, when they remove
 * much for their cost. In a bipartite plan they all get the whole volume, so the costly ones are.
 * Expanders come last.
 */
export function initialSolution(problem: Problem, logs: Logs): Start {
  const { goal, isFilter } = problem;
  const weighsRemoval = goal.shape === "chain" && goal.minimize === "latency";
  const key = logs.cost.map((cost, service) => {
    if (goal.shape === "bipartite") return -cost;
    const change = Math.abs(Math.expm1(Math.min(logs.selectivity[service], 700))) || Number.MIN_VALUE;
    return weighsRemoval ? (cost - Math.log(change)) * (isFilter[service] ? 1 : -1) : cost;
  });
  const byUrgency = problem.order.toSorted((a, b) => Number(isFilter[b]) - Number(isFilter[a]) || key[a] - key[b]);
  const turn = placesIn(byUrgency);
  for (const service of problem.order.toReversed()) {
    for (const required of problem.predecessors[service]) turn[required] = Math.min(turn[required], turn[service]);
  }
  const order = problem.order.toSorted((a, b) => turn[a] - turn[b]);
  return { order, ranks: placesIn(order) };
}

function placesIn(order: readonly number[]): Int32Array {
  const places = new Int32Array(order.length);
  order.forEach((service, place) => {
    places[service] = place;
  });
  return places;
}
