import { planForTeams } from "@filterplan/homogeneous";
import {
  type Descriptor,
  type Draft,
  defineAlgorithm,
  layersOf,
  type NativeAlgorithm,
  type Outcome,
  type Problem,
  type Search,
  type Steps,
  teamsOf,
} from "@filterplan/model";
import { type Arrangement, arrange } from "./arrange.js";
import type { Rule } from "./rule.js";

/** What the heuristics of section 6 have in common. */
export const traits = {
  guarantee: "heuristic",
  kind: "direct",
  supports: ["period", "latency", "any-shape", "precedence", "different-speeds", "other-bound"],
} as const satisfies Partial<Descriptor>;

/**
 * The heuristic that gives the best plan of its rules. For the period of independent services that is the paper's
 * chain. For any other goal it is the best plan on the rule's allocation.
 */
export function heuristicOf(definition: { name: string; summary: string; rules: readonly Rule[] }): NativeAlgorithm {
  const { name, summary, rules } = definition;
  function* run(search: Search): Steps<Outcome> {
    const { problem } = search;
    const arrangements: Arrangement[] = [];
    for (const rule of rules) arrangements.push(yield* arrange(problem, rule, search.random, search));
    arrangements.sort((a, b) => a.period - b.period);
    if (isPapersProblem(problem)) search.offer(draftOf(problem, arrangements[0]));
    else yield* offerBestPlans(search, arrangements);
    return "finished";
  }
  return defineAlgorithm({ name, summary, ...traits, run });
}

export function draftOf(problem: Problem, { chain, expanders, ranks }: Arrangement): Draft {
  return { after: layersOf([...chain.map((service) => [service]), expanders]), teams: teamsOf(problem, ranks) };
}

function isPapersProblem({ goal, hasPrecedence }: Problem): boolean {
  return goal.minimize === "period" && !goal.maxLatency && !hasPrecedence;
}

function* offerBestPlans(search: Search, arrangements: readonly Arrangement[]): Steps<void> {
  const { problem } = search;
  for (const [k, { ranks }] of arrangements.entries()) {
    if (arrangements.slice(0, k).some((earlier) => haveSameSpeeds(problem, earlier.ranks, ranks))) continue;
    const draft = yield* planForTeams(problem, teamsOf(problem, ranks), problem.goal, search);
    if (draft) search.offer(draft);
  }
}

function haveSameSpeeds({ speed }: Problem, a: readonly number[], b: readonly number[]): boolean {
  return a.every((rank, service) => speed[rank].equals(speed[b[service]]));
}
