/** The pipeline as the user wrote it: the planner's first plan, and the yardstick for its last. */
import {
  type Baseline,
  type Criterion,
  chainOf,
  type Draft,
  type Figure,
  figureOfLog,
  type PricedPlan,
  type Problem,
  priceDraft,
  type Runnable,
  type Team,
} from "@filterplan/model";
import { equalSplit } from "@filterplan/replication";

/** The services as listed, but for each being preceded by whatever it must come after. */
function writtenOrder({ size, predecessors, hasPrecedence, order: listed }: Problem): readonly number[] {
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
function writtenTeams(problem: Problem): Team[] {
  const place = new Map(problem.instance.servers.map(({ id }, at) => [id, at]));
  const listed = (pool: number): number => place.get(problem.pools[pool].id) as number;
  return problem.servers.toSorted((a, b) => listed(a) - listed(b)).map((pool) => [{ pool, count: 1 }]);
}

function writtenChain(problem: Problem, teams: Team[] = writtenTeams(problem)): Draft {
  return { after: chainOf(writtenOrder(problem)), teams };
}

/** Offers a valid plan at once, so that even the shortest time limit gives one. */
export const asWritten: Runnable = {
  name: "as-written",
  run(search) {
    const { problem } = search;
    const { goal, predecessors, isFilter } = problem;
    if (goal.shape !== "bipartite") search.offer(writtenChain(problem));
    else if (predecessors.every((before, i) => before.every((j) => isFilter[j] && !isFilter[i]))) {
      search.offer({ after: predecessors, teams: writtenTeams(problem) });
    }
    return "finished";
  },
};

/** The values of the written chain, with the servers split equally under replication, and what a plan gains over it. */
export function baselineFor(problem: Problem, plan: PricedPlan): Baseline {
  const chain = writtenChain(problem, problem.goal.replicate ? equalSplit(problem) : undefined);
  const written = priceDraft({ ...problem, goal: { ...problem.goal, shape: "chain" } }, chain);
  const gain = (criterion: Criterion): Figure | undefined => {
    const [before, after] = [written.log[criterion], plan.log[criterion]];
    if (before === after) return 1;
    return after === -Infinity ? undefined : figureOfLog(before - after);
  };
  const [throughput, latency] = [gain("period"), gain("latency")];
  return {
    period: figureOfLog(written.log.period),
    latency: figureOfLog(written.log.latency),
    gain: { ...(throughput !== undefined && { throughput }), ...(latency !== undefined && { latency }) },
  };
}
