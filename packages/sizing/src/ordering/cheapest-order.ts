/**
 * Problem: the order with the least sum of weight times load. With precedence or a sample it is NP-hard.
 * Method: A* over the sets of services that come first, since the cost of the rest does not depend on their order.
 * Guarantee: a lower bound whenever it stops, which is the optimum if it ends.
 */
import type { Meter, Steps } from "@filterplan/model";
import FlatQueue from "flatqueue";
import { dot } from "../arrays.js";
import type { Problem } from "../problem.js";
import { loadsOf, type Order } from "./loads.js";
import { Remainder } from "./remainder.js";

/** About 200 bytes each. */
const MOST_STATES = 1_500_000;

interface State {
  readonly parent?: State;
  readonly service: number;
  readonly set: bigint;
  readonly cost: number;
}

export interface Cheapest {
  readonly order: Order;
  /** No order with the prefix costs less. */
  readonly bound: number;
}

/** `start` is the best order known, whose first `fixed` services stay. `isEnough` sees the bound as it rises, and can stop the search. */
export function* cheapestOrder(
  problem: Problem,
  weights: readonly number[],
  start: Order,
  fixed: number,
  isEnough: (bound: number) => boolean,
  meter: Meter,
): Steps<Cheapest> {
  const prefix = start.slice(0, fixed);
  const known = dot(weights, loadsOf(problem, start));
  const cutoff = known * (1 - 1e-12);
  const bits = weights.map((_, i) => 1n << BigInt(i));
  const least = new Map<bigint, number>();
  const open = new FlatQueue<State>();
  open.push({ service: -1, set: 0n, cost: dot(weights, loadsOf(problem, prefix)) }, 0);
  while (open.length > 0) {
    const bound = open.peekValue() as number;
    if (isEnough(bound) || least.size > MOST_STATES) return { order: start, bound };
    const state = open.pop() as State;
    if (state.cost > (least.get(state.set) ?? Infinity)) continue;
    const path: number[] = [];
    for (let at = state; at.parent; at = at.parent) path.push(at.service);
    const order = [...prefix, ...path.reverse()];
    if (order.length === problem.size) return { order, bound: state.cost };
    const rest = new Remainder(problem, weights, order);
    for (const service of rest.candidates()) {
      const child = { parent: state, service, set: state.set | bits[service], cost: state.cost + rest.costOf(service) };
      if (child.cost >= (least.get(child.set) ?? Infinity)) continue;
      least.set(child.set, child.cost);
      const estimate = Math.max(bound, child.cost + rest.boundAfter(service));
      if (estimate < cutoff) open.push(child, estimate);
    }
    if (meter.spend(rest.work)) yield;
  }
  return { order: start, bound: cutoff };
}
