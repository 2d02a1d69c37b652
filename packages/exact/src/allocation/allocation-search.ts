/**
 * Every goal of shape `any` or `bipartite`, with one server a service: precedence, different speeds and bounds on both
 * criteria. These are NP-hard (Theorems 4 and 5), and the paper gives no method. Exact and anytime: exponential time,
 * and memory quadratic at worst.
 *
 * Once the allocation is fixed, section 4 gives the best plan. So the search is over allocations alone. Each service
 * has a range of servers, and a node is bounded by giving each the fastest of its range.
 */
import {
  defineAlgorithm,
  type NativeAlgorithm,
  type Outcome,
  ranksOf,
  type Search,
  type Steps,
  teamsOf,
} from "@filterplan/model";
import { allowsBipartite } from "../bipartite/shape.js";
import { settlesLine } from "../chain/line.js";
import { independentRelaxations } from "../independent.js";
import { articulationBound } from "../shared/articulations.js";
import { ranksByLoad } from "../shared/orders.js";
import { closeGap } from "../shared/portfolio.js";
import { fastestServerBound } from "./bounds/fastest-server.js";
import { SpeedRelaxation } from "./bounds/relaxation.js";
import { AllocationTree } from "./tree.js";

function* run(search: Search): Steps<Outcome> {
  const { problem } = search;
  if (problem.goal.shape === "bipartite" && !allowsBipartite(problem)) return "proof";
  if (settlesLine(search)) return "proof";
  search.offer({ after: problem.predecessors, teams: teamsOf(problem, ranksByLoad(problem.logCost)) });
  if (search.spend(100 * problem.size)) yield;
  search.raiseBound(articulationBound(problem));
  const loads = yield* fastestServerBound(problem, search);
  if (search.logLowerBound >= search.cutoff) return "proof";
  const relaxation = new SpeedRelaxation(search);
  if (loads) yield* relaxation.offer(ranksByLoad(loads));
  const tree = new AllocationTree(search);
  const others = independentRelaxations(problem, search, ({ teams }) => relaxation.offer(ranksOf(teams)));
  return yield* closeGap(search, (target) => tree.exhaust(target), [...tree.others(), ...others]);
}

/** Branch and bound over allocations, for either criterion, with precedence and bounds. */
export const allocationSearch: NativeAlgorithm = defineAlgorithm({
  name: "allocation-search",
  summary: "Branch and bound over allocations, for either criterion, with precedence and bounds",
  guarantee: "exact",
  kind: "search",
  supports: ["period", "latency", "any-shape", "bipartite", "precedence", "different-speeds", "other-bound"],
  run,
});
