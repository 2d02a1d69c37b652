import { type Draft, layersOf, type Problem, teamsOf } from "@filterplan/model";
import { placesIn } from "../../shared/orders.js";

/** The edges of Figure 6: a chain, with leaves side by side at its end. */
export function chainWithLeaves(chain: readonly number[], leaves: readonly number[]): number[][] {
  return layersOf([...chain.map((service) => [service]), leaves]);
}

/** That plan, with the servers handed out from the fastest along the chain and then along the leaves. */
export function inOrderOfSpeed(problem: Problem, chain: readonly number[], leaves: readonly number[]): Draft {
  return { after: chainWithLeaves(chain, leaves), teams: teamsOf(problem, placesIn(chain.concat(leaves))) };
}
