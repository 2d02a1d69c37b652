/**
 * The least period of independent services on servers of different speeds, with one server each.
 *
 * Exact and anytime: it holds a plan and a proven bound from its first step. The problem is NP-hard (Theorem 4), so the
 * worst case takes exponential time. Memory is bounded. It rests on Proposition 3 and section 5.1.1.
 *
 * `translation.ts` turns the problem into one-machine scheduling. `minimise.ts` picks periods to try, and
 * `decider.ts` decides each one, with the rules of `rules.ts` and the bound of `prices.ts`.
 */
import { defineAlgorithm, type NativeAlgorithm, type Outcome, type Search, type Steps } from "@filterplan/model";
import { ExactLimit } from "./exact-limit.js";
import { type Limit, minimise } from "./minimise.js";
import type { Schedule } from "./sequencing.js";
import { draftOf, translate } from "./translation.js";

function* run(search: Search): Steps<Outcome> {
  const { problem } = search;
  const { maxPeriod, shape } = problem.goal;
  const translation = translate(problem, shape === "chain");
  if (translation.serviceOf.length === 0) {
    search.offer(draftOf(translation, { order: [], serverOf: [], value: -Infinity }));
    return "proof";
  }
  // Most schedules are beaten at once, and pricing a plan costs more than finding one. So they wait for a pause.
  let waiting: Schedule | undefined;
  const handIn = (): void => {
    if (waiting && waiting.value <= search.cutoff + 1e-9 + problem.rounding)
      search.offer(draftOf(translation, waiting));
    waiting = undefined;
  };
  let limit: Limit | undefined;
  const isUnmet = (): boolean => maxPeriod !== undefined && search.best === undefined;
  const steps = minimise(translation.sequencing, {
    spend: (work) => search.spend(work),
    cutoff: () => search.cutoff,
    raiseBound: (value) => search.raiseBound(value),
    offer(schedule) {
      if (waiting === undefined || schedule.value < waiting.value) waiting = schedule;
      if (isUnmet()) handIn();
    },
    unmetLimit() {
      if (maxPeriod === undefined || !isUnmet()) return undefined;
      limit ??= new ExactLimit(translation, maxPeriod, search);
      return limit;
    },
  });
  for (const _ of steps) {
    handIn();
    yield;
  }
  handIn();
  return "proof";
}

/** Finds the least period of independent services, with proof. Stopped early, it gives its best plan and a bound. */
export const periodSearch: NativeAlgorithm = defineAlgorithm({
  name: "period-search",
  summary: "Branch and bound over the chain of filters, with a Lagrangian bound",
  guarantee: "exact",
  kind: "search",
  supports: ["period", "any-shape", "chain", "different-speeds"],
  run,
});
