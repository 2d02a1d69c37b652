import type { Meter, Problem, Steps } from "@filterplan/model";
import { placesIn } from "../shared/orders.js";
import { leastWork } from "./bounds/least-work.js";

/** A good chain that holds the precedences: the one of least work in a relaxation, mended. */
export function* firstOrder(problem: Problem, meter: Meter): Steps<number[]> {
  let { order } = problem;
  // The first round shows which predecessor of each service comes last, and so is the one to keep.
  for (let round = 0; round < 2; round++) {
    order = leastWork(problem, problem.order, placesIn(order)).order;
    if (meter.spend(100 * problem.size)) yield;
  }
  return withPrecedences(problem, order);
}

/** Pulls each service forward to just before the first that requires it. */
export function withPrecedences(problem: Problem, order: readonly number[]): number[] {
  const needed = placesIn(order);
  for (const i of problem.order.toReversed()) {
    for (const j of problem.predecessors[i]) needed[j] = Math.min(needed[j], needed[i]);
  }
  return problem.order.toSorted((a, b) => needed[a] - needed[b]);
}
