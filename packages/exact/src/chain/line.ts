/** A pipeline whose precedences leave one order has one plan for each allocation, and sorting gives the best. */
import type { Search } from "@filterplan/model";
import { articulationsOf } from "../shared/articulations.js";
import { offerChain } from "./offer-chain.js";

/** Sorting loads whose logarithms are off by this much loses twice as much, which "optimal" has room for. */
const MOST_ERROR = 1e-10;

/**
 * Offers the best plan of such a pipeline. Returns whether that settles the problem.
 *
 * `problem.rounding` allows for one rounding of the largest logarithm at each service, which is too wide a margin for
 * a proof on a long line. The loads are summed with compensation, so they suffer that only a few times in all.
 */
export function settlesLine(search: Search): boolean {
  const { problem } = search;
  const { size, rounding, goal } = problem;
  const error = (4 * rounding) / (size + 8) + 8 * size * Number.EPSILON;
  if (goal.shape === "bipartite" || error > MOST_ERROR || articulationsOf(problem).includes(false)) return false;
  return offerChain(search, problem.order) !== "over-bound";
}
