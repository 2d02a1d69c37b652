import type { Problem } from "@filterplan/model";
import { leastWork } from "./least-work.js";

/** Each service's place in an order. */
export function placesIn(order: readonly number[]): number[] {
  const places = new Array<number>(order.length).fill(0);
  order.forEach((service, place) => {
    places[service] = place;
  });
  return places;
}

/** A good chain that holds the precedences: the one of least work, with dropped predecessors pulled forward. */
export function firstOrder(problem: Problem): number[] {
  const rough = leastWork(problem, problem.order, placesIn(problem.order)).order;
  const { order } = leastWork(problem, problem.order, placesIn(rough));
  const needed = placesIn(order);
  for (const i of problem.order.toReversed()) {
    for (const j of problem.predecessors[i]) needed[j] = Math.min(needed[j], needed[i]);
  }
  return problem.order.toSorted((a, b) => needed[a] - needed[b]);
}
