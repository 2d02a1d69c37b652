/**
 * Problem: the least period of independent services on different-speed servers.
 * Guarantee: none. It is the yardstick for the others, so it keeps its random chain for every goal.
 * Complexity: O(n log n), times the steps of a bisection if there are expanders.
 * Source: section 6, "random".
 */
import { chainOf, defineAlgorithm, type NativeAlgorithm, type Problem, teamsOf } from "@filterplan/model";
import { arrange } from "./rules/arrange.js";
import { draftOf, traits } from "./rules/heuristic.js";
import { increasing, type Rule } from "./rules/rule.js";

const randomRule: Rule = (_problem, filters, random) => ({
  priority: random.shuffled(filters),
  chain: random.shuffled(filters),
});

/** Gives the filters their servers at random, and chains them in a random order. */
export const random: NativeAlgorithm = defineAlgorithm({
  name: "random",
  summary: "A random allocation on a random chain",
  ...traits,
  *run(search) {
    const { problem } = search;
    const arrangement = yield* arrange(problem, randomRule, search.random, search);
    if (problem.hasPrecedence) {
      const order = delayForPredecessors(problem, [...arrangement.chain, ...arrangement.expanders]);
      search.offer({ after: chainOf(order), teams: teamsOf(problem, arrangement.ranks) });
    } else {
      search.offer(draftOf(problem, arrangement));
    }
    return "finished";
  },
});

/** The same order, but each service that stands too early moves to just after its last predecessor. */
function delayForPredecessors({ size, order, predecessors }: Problem, wanted: readonly number[]): number[] {
  const place = new Array<number>(size).fill(0);
  wanted.forEach((service, k) => {
    place[service] = k;
  });
  for (const service of order) {
    for (const before of predecessors[service]) place[service] = Math.max(place[service], place[before]);
  }
  return increasing(order, place);
}
