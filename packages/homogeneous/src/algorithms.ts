import {
  defineAlgorithm,
  type NativeAlgorithm,
  type Outcome,
  type Search,
  type Steps,
  teamsOf,
} from "@filterplan/model";
import { drawEdges } from "./schedule.js";
import { Solver } from "./solver.js";
import { workloadOf } from "./workload.js";

/** With precedence on this many services, the first plan is handed in before it is refined, in case time runs out. */
const LEAST_SLOW_SIZE = 200;

function* run(search: Search): Steps<Outcome> {
  const { problem } = search;
  const teams = teamsOf(problem, [...problem.servers.keys()]);
  const solver = new Solver(workloadOf(problem, teams), problem.goal, search);
  if (search.spend(100 * problem.size)) yield;
  const first = yield* solver.firstPlan();
  if (!first) return "proof";
  const offersEarly = problem.hasPrecedence && problem.size >= LEAST_SLOW_SIZE;
  if (offersEarly) search.offer({ after: drawEdges(problem, first), teams });
  const best = yield* solver.bestPlan(first);
  if (!offersEarly || best !== first) search.offer({ after: drawEdges(problem, best), teams });
  return "proof";
}

/** The least period on identical servers, with or without precedence. Among such plans, the least latency. */
export const homogeneousPeriod: NativeAlgorithm = defineAlgorithm({
  name: "homogeneous-period",
  summary: "Least period on identical servers: a greedy order, with minimum cuts under precedence",
  guarantee: "exact",
  kind: "direct",
  supports: ["period", "any-shape", "precedence"],
  run,
});

/** The least latency on identical servers (Algorithms 1 and 2). Among such plans, the least period. */
export const homogeneousLatency: NativeAlgorithm = defineAlgorithm({
  name: "homogeneous-latency",
  summary: "Least latency on identical servers: the paper's Algorithms 1 and 2",
  guarantee: "exact",
  kind: "direct",
  supports: ["latency", "any-shape", "precedence"],
  run,
});

/** Either criterion under a bound on the other, on identical servers (Algorithms 3 and 4, and their converse). */
export const homogeneousBicriteria: NativeAlgorithm = defineAlgorithm({
  name: "homogeneous-bicriteria",
  summary: "Either criterion under a bound on the other, on identical servers: the paper's Algorithms 3 and 4",
  guarantee: "exact",
  kind: "direct",
  supports: ["period", "latency", "any-shape", "precedence", "other-bound"],
  run,
});

/** This package's algorithms, most specific first. */
export const algorithms: readonly NativeAlgorithm[] = [homogeneousPeriod, homogeneousLatency, homogeneousBicriteria];
