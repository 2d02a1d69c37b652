/**
 * Local search for every goal with one server a service. It proves nothing, and can stop at any time.
 *
 * It is a series of short walks of simulated annealing, each with its own temperature and weights.
 * Many start from the best plan so far, whoever found it. A walk moves in one of three neighbourhoods:
 * chains, layers or allocations. Its best solution is turned into a plan exactly, and offered. The search
 * ends after a run of walks that gain nothing. The paper has no counterpart.
 */
import {
  chainOf,
  defineAlgorithm,
  type NativeAlgorithm,
  type Outcome,
  type Search,
  type Steps,
  teamsOf,
} from "@filterplan/model";
import { allowsBipartite } from "./allocation/bipartite-decoder.js";
import { Annealer } from "./annealer.js";
import { logsOf } from "./estimates.js";
import { initialSolution } from "./initial-solution.js";
import type { Solution, Start } from "./neighbourhood.js";
import { portfolioOf } from "./portfolio.js";
import { Xorshift } from "./xorshift.js";

/** The search ends after this many walks in a row without a gain, or fewer on the smallest instances. */
const PATIENCE = 48;
/** The share of walks that go on from the best solution of the walk before, and not from the best plan. */
const FROM_LAST_WALK = 0.3;
/** The shortest walk takes this much work for each pair of services. */
const WORK_PER_PAIR = 150;

function* run(search: Search): Steps<Outcome> {
  const { problem } = search;
  const { size, goal } = problem;
  if (goal.shape === "bipartite" && !allowsBipartite(problem)) return "finished";
  const logs = logsOf(problem);
  const start = initialSolution(problem, logs);
  if (goal.shape !== "bipartite") search.offer({ after: chainOf(start.order), teams: teamsOf(problem, start.ranks) });
  else if (size === 1) search.offer({ after: [[]], teams: teamsOf(problem, start.ranks) });
  if (size === 1) return "finished";
  if (search.spend(300 * size)) yield;

  const random = new Xorshift(search.random);
  const annealer = new Annealer(search, random);
  const { untilFeasible, onceFeasible } = portfolioOf(problem, logs, random);
  let last: Solution | undefined;
  const patience = Math.min(PATIENCE, 5 * size);
  for (let turn = 0, idle = 0; idle < patience && search.cutoff > -Infinity; turn++) {
    const { cutoff, best } = search;
    const members = best ? onceFeasible : untilFeasible;
    const member = members[turn % members.length];
    const incumbent = annealer.incumbent() ?? start;
    const goesOn = !best || random.float() < FROM_LAST_WALK;
    const from: Start = last && goesOn ? { ranks: last.ranks, order: last.order ?? incumbent.order } : incumbent;
    const logScale = best?.log[goal.minimize] ?? logs.cost[start.order[0]] - logs.speed[0];
    last = yield* annealer.walk(member, from, walkLength(size, Math.floor(turn / members.length)), logScale);
    idle = search.cutoff < cutoff - 1e-7 ? 0 : idle + 1;
  }
  return "finished";
}

/** Lengths follow the ruler sequence 1, 2, 1, 4, 1, 2, 1, 8, …, which gives each length the same share of the work. */
function walkLength(size: number, round: number): number {
  const multiple = Math.min((round + 1) & -(round + 1), 16);
  return multiple * Math.min(WORK_PER_PAIR * size * size, 5e6);
}

/**
 * Simulated annealing for any goal with one server a service. It starts from the best plan so far, if there is one,
 * and ends by itself when it stops gaining. Another seed may gain more.
 */
export const localSearch: NativeAlgorithm = defineAlgorithm({
  name: "local-search",
  summary: "Simulated annealing over chains, layers and allocations, for any goal",
  guarantee: "heuristic",
  kind: "search",
  supports: ["period", "latency", "any-shape", "chain", "bipartite", "precedence", "different-speeds", "other-bound"],
  run,
});
