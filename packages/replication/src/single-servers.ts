/** The goals for which replication can do nothing. They go to the algorithms for one server a service. */
import { algorithms as exact } from "@filterplan/exact";
import { greedyMin, algorithms as heuristics } from "@filterplan/heuristics";
import { algorithms as homogeneous } from "@filterplan/homogeneous";
import {
  type NativeAlgorithm,
  type PricedPlan,
  type Problem,
  refusal,
  type Search,
  type Steps,
  stepsOf,
} from "@filterplan/model";
import type { Desk } from "./desk.js";
import { interleave, isClosed } from "./steps.js";

/**
 * With no server to spare there are no teams. And where only the latency counts, a team does no better than its
 * fastest server alone.
 */
export function needsNoTeams({ goal, size, pools }: Problem): boolean {
  const isLatencyOnly = goal.minimize === "latency" && goal.maxPeriod === undefined;
  return isLatencyOnly || pools.reduce((sum, { count }) => sum + count, 0) === size;
}

/** Passes on the plans and the bounds of the same problem without replication, until that is solved. */
export function* solveWithSingleServers(desk: Desk): Steps<void> {
  const { search } = desk;
  const single = search.fork({ ...search.problem, goal: { ...search.problem.goal, replicate: false } });
  if (search.best?.teams.every((team) => team.length === 1 && team[0].count === 1)) single.offer(search.best);
  let seen: PricedPlan | undefined = single.best;
  for (const steps = portfolio(single); !isClosed(search); ) {
    const { done } = steps.next();
    if (single.best && single.best !== seen) search.offer(single.best);
    seen = single.best;
    if (isClosed(single)) yield* desk.polish();
    search.raiseBound(isClosed(single) ? search.cutoff : single.logLowerBound);
    if (done) return;
    yield;
  }
}

function* portfolio(search: Search): Steps<void> {
  const applying = [...homogeneous, ...exact, ...heuristics].filter((algorithm) => !refusal(algorithm, search.problem));
  const first = (kind: string, guarantee: string): NativeAlgorithm[] =>
    applying.filter((algorithm) => algorithm.kind === kind && algorithm.guarantee === guarantee).slice(0, 1);
  for (const algorithm of [...first("direct", "exact"), ...applying.filter((one) => one === greedyMin)]) {
    if ((yield* stepsOf(algorithm, search)) === "proof") return;
  }
  yield* interleave(
    [...first("search", "exact"), ...first("search", "heuristic")].map((algorithm) => stepsOf(algorithm, search)),
  );
}
