/** Breaks ties by the period: for the best plan's servers, each expander waits for all the filters that it can. */
import { ranksOf, ratio, type Search, type Steps } from "@filterplan/model";
import { bipartitePlanFor } from "./plan-for-ranks.js";

/** It takes O(n²) steps and a greatest common divisor, so it is left out past these sizes. */
const MOST_SERVICES = 2000;
const MOST_BITS = 20_000n;

export function* breakTies(search: Search): Steps<void> {
  const { problem, best } = search;
  if (!best || problem.size > MOST_SERVICES) return;
  const latency = best.exact("latency");
  if (latency.d >> MOST_BITS > 0n) return;
  const goal = { ...problem.goal, minimize: "period" as const, maxLatency: ratio.toFraction(latency) };
  const draft = yield* bipartitePlanFor({ ...problem, goal }, ranksOf(best.teams), search);
  if (draft) search.offer(draft);
}
