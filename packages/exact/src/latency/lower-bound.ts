/** A lower bound on the latency, for every goal with one server a service. See `volume-bound.ts` for the argument. */
import type { Problem } from "@filterplan/model";
import { type Ranking, rank } from "./ranking.js";
import { VolumeBound, wholeStock } from "./volume-bound.js";

/**
 * The logarithm of a lower bound on the latency of any plan with one server a service. It ignores precedence, shape and
 * any bound on the period, so it holds under them. It takes a sort and a few milliseconds at most.
 */
export function latencyLowerBound(problem: Problem): number {
  return volumeBoundOf(rank(problem));
}

export function volumeBoundOf(ranking: Ranking): number {
  if (ranking.size === 0) return -Infinity;
  return ranking.logInflow + new VolumeBound(ranking).sweep(wholeStock(ranking), -Infinity).logLatency;
}
