import { type Draft, layersOf, type Problem, teamsOf } from "@filterplan/model";

/** The edges of Figure 6: a chain, with leaves side by side at its end. */
export function chainWithLeaves(chain: readonly number[], leaves: readonly number[]): number[][] {
  return layersOf([...chain.map((service) => [service]), leaves]);
}

/** That plan, with the servers handed out from the fastest along the chain and then along the leaves. */
export function inOrderOfSpeed(problem: Problem, chain: readonly number[], leaves: readonly number[]): Draft {
  const ranks = new Int32Array(problem.size);
  chain.concat(leaves).forEach((service, rank) => {
    ranks[service] = rank;
  });
  return { after: chainWithLeaves(chain, leaves), teams: teamsOf(problem, ranks) };
}
