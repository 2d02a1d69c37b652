import { type Draft, type Problem, teamsOf } from "@filterplan/model";

/** The edges of Figure 6: a chain, with leaves side by side at its end. */
export function chainWithLeaves(chain: readonly number[], leaves: readonly number[]): number[][] {
  const after = new Array<number[]>(chain.length + leaves.length);
  let previous: number[] = [];
  for (const service of chain) {
    after[service] = previous;
    previous = [service];
  }
  for (const service of leaves) after[service] = previous;
  return after;
}

/** That plan, with the servers handed out from the fastest along the chain and then along the leaves. */
export function inOrderOfSpeed(problem: Problem, chain: readonly number[], leaves: readonly number[]): Draft {
  const ranks = new Int32Array(problem.size);
  chain.concat(leaves).forEach((service, rank) => {
    ranks[service] = rank;
  });
  return { after: chainWithLeaves(chain, leaves), teams: teamsOf(problem, ranks) };
}
