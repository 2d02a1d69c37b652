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
import { firstOrder } from "../chain/first-order.js";
import { settlesLine } from "../chain/line.js";
import { offerChain } from "../chain/offer-chain.js";
import { closeGap } from "../shared/close-gap.js";
import { quickBounds } from "../shared/quick-bounds.js";
import { ranksByLoad } from "../shared/ranks.js";
import { specialists } from "../shared/specialists.js";
import { Brancher } from "./depth-first.js";
import { fastestServerBound } from "./fastest-server.js";
import { Relaxation } from "./relaxation.js";

function* run(search: Search): Steps<Outcome> {
  const { problem } = search;
  if (problem.goal.shape === "bipartite" && !allowsBipartite(problem)) return "proof";
  if (settlesLine(search)) return "proof";
  search.offer({ after: problem.predecessors, teams: teamsOf(problem, ranksByLoad(problem.logCost)) });
  if (search.spend(100 * problem.size)) yield;
  if (problem.goal.shape === "any") offerChain(search, yield* firstOrder(problem, search));
  yield* quickBounds(problem, search);
  const loads = yield* fastestServerBound(problem, search);
  if (search.logLowerBound >= search.cutoff) return "proof";
  const relaxation = new Relaxation(search);
  if (loads) yield* relaxation.offer(ranksByLoad(loads));
  const brancher = new Brancher(search);
  const helpers = specialists(search, ({ teams }) => relaxation.offer(ranksOf(teams)));
  return yield* closeGap(search, (target) => brancher.exhaust(target), [...brancher.helpers(), ...helpers]);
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
