/**
 * The least period of independent services on servers of different speeds, with one server each.
 *
 * Exact and anytime: it holds a plan and a proven bound from its first step. The problem is NP-hard (Theorem 4), so the
 * worst case takes exponential time. Memory is bounded. It rests on Proposition 3 and section 5.1.1.
 *
 * In logarithms it is one-machine scheduling (`state/sequencing.ts`). The search asks, for one target after another,
 * whether it can be met. A target that is met gives a better schedule, and one that cannot be met gives a bound. Each
 * question has a budget, so a hard one stalls neither of the two.
 */
import { defineAlgorithm, type NativeAlgorithm, type Outcome, type Search, type Steps } from "@filterplan/model";
import { range } from "../shared/orders.js";
import { simpleBound } from "./bounds/simple.js";
import type { Answer } from "./branching.js";
import type { PeriodLimit } from "./close-calls.js";
import { Decision } from "./decision.js";
import { improve } from "./heuristics.js";
import { IMPROVEMENT, Incumbent } from "./incumbent.js";
import type { Sequencing } from "./state/sequencing.js";
import { translate } from "./state/translation.js";

/** An interval narrower than this is not halved. */
const NARROW = 1e-6;
/** How many targets a round tries only to raise the bound. */
const BOUND_QUESTIONS = 2;
/** The work of sorting and reporting a schedule, for each job. */
const SCHEDULE_WORK = 100;

function* run(search: Search): Steps<Outcome> {
  const translation = translate(search.problem);
  const incumbent = new Incumbent(translation, search);
  if (translation.serviceOf.length === 0) incumbent.offer({ order: [], serverOf: [], value: -Infinity });
  else {
    for (const _ of minimise(translation.sequencing, incumbent, search)) {
      incumbent.handIn();
      yield;
    }
  }
  incumbent.handIn();
  return "proof";
}

function* minimise(sequencing: Sequencing, incumbent: Incumbent, search: Search): Steps<void> {
  const size = sequencing.speed.length;
  let lower = simpleBound(sequencing);
  search.raiseBound(lower);
  incumbent.offer(improve(sequencing, range(0, size), lower + IMPROVEMENT / 2));
  if (search.spend(SCHEDULE_WORK * size)) yield;
  if (!incumbent.leavesRoomAbove(lower)) return;
  const decision = new Decision(sequencing, search);

  function* ask(target: number, isLast: boolean, limit?: PeriodLimit): Steps<Answer> {
    const { order, serverOf } = decision.chain;
    const answer = yield* decision.decide(target, isLast, limit);
    if (answer === "none" && !limit) lower = Math.max(lower, target);
    if (answer === "found") {
      // Doubles could spoil a schedule that only just meets the limit, so it is first offered as it is.
      incumbent.offer({ order: [...order], serverOf: [...serverOf], value: target });
      incumbent.offer(improve(sequencing, [...order], lower));
    }
    search.raiseBound(lower);
    if (search.spend((answer === "found" ? SCHEDULE_WORK : 2) * size)) yield;
    return answer;
  }

  for (; ; decision.round++) {
    // Halve the gap while schedules turn up. When one does not, ask for any improvement at all.
    let [floor, undecided] = [lower, Infinity];
    for (let answer: Answer = "found", isLast = false; !isLast || answer === "found"; ) {
      if (!incumbent.leavesRoomAbove(lower)) return;
      const { upper, unmetLimit } = incumbent;
      if (floor < lower || floor > upper) floor = lower;
      isLast = unmetLimit !== undefined || answer !== "found" || upper - floor < NARROW;
      const target: number = unmetLimit?.log ?? (isLast ? upper : (floor + upper) / 2);
      answer = yield* ask(target, isLast, unmetLimit);
      if (answer === "none" && isLast) return;
      if (answer === "undecided") undecided = Math.min(undecided, target);
      if (answer !== "found") floor = target;
    }
    // Then look for the highest target that this round's budget can refute.
    for (let question = 0; question < BOUND_QUESTIONS && decision.round > 0; question++) {
      undecided = Math.min(undecided, incumbent.upper);
      if (undecided - lower < NARROW) break;
      const target = (lower + undecided) / 2;
      if ((yield* ask(target, false)) === "undecided") undecided = target;
    }
  }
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
