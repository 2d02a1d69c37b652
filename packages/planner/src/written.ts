/** The pipeline as the user wrote it: the planner's first plan, and the baseline for its last. */
import { chainOf, type Problem, type Runnable, type Team } from "@filterplan/model";

/** The services as listed, but for each being preceded by whatever it must come after. */
export function writtenOrder({ size, predecessors, hasPrecedence, order: listed }: Problem): readonly number[] {
  if (!hasPrecedence) return listed;
  const order = new Set<number>();
  const pending = Array.from({ length: size }, (_, i) => size - 1 - i);
  while (pending.length > 0) {
    const service = pending[pending.length - 1];
    const waiting = order.has(service) ? [] : predecessors[service].filter((j) => !order.has(j));
    if (waiting.length === 0) order.add(pending.pop() as number);
    for (const j of waiting.sort((a, b) => b - a)) pending.push(j);
  }
  return [...order];
}

/** The fastest servers, dealt to the services in the order in which both are listed. */
export function writtenTeams(problem: Problem): Team[] {
  const place = new Map(problem.instance.servers.map(({ id }, at) => [id, at]));
  const listed = (pool: number): number => place.get(problem.pools[pool].id) as number;
  return problem.servers.toSorted((a, b) => listed(a) - listed(b)).map((pool) => [{ pool, count: 1 }]);
}

/** Offers a valid plan at once, so that even the shortest time limit gives one. */
export const asWritten: Runnable = {
  name: "as-written",
  run(search) {
    const { problem } = search;
    const { goal, predecessors, isFilter } = problem;
    if (goal.shape !== "bipartite")
      search.offer({ after: chainOf(writtenOrder(problem)), teams: writtenTeams(problem) });
    else if (predecessors.every((before, i) => before.every((j) => isFilter[j] && !isFilter[i]))) {
      search.offer({ after: predecessors, teams: writtenTeams(problem) });
    }
    return "finished";
  },
};
