/**
 * Turns the searches, which answer yes or no, into an optimiser. One asks for any plan below the cutoff, and its no is
 * the proof. Others ask for much better plans. Those are easier to rule out, and each no raises the lower bound.
 */
import { planForTeams } from "@filterplan/homogeneous";
import { chainOf, type Meter, type Steps } from "@filterplan/model";
import type { Desk } from "../desk.js";
import { placesIn } from "../places.js";
import { type Job, roughLimit } from "../staffing/demand.js";
import type { TierTeam } from "../staffing/platform.js";
import { shortenPeriod } from "../staffing/shortest-period.js";
import { until, within } from "../steps.js";
import { searchOrders } from "./order-search.js";
import type { Question } from "./question.js";
import { searchSchedules } from "./schedule-search.js";

/** Less than the step by which a new best plan lowers the cutoff. */
const HAIR = 1e-10;
/** The first step down from the cutoff where no bound is known, and the last, as logarithms. */
const FIRST_STEP = 1 / 64;
const LAST_STEP = 1e6;

export class Prover {
  constructor(
    private readonly desk: Desk,
    private readonly guide: () => readonly number[],
  ) {}

  /** Ends when no plan is left below the cutoff. */
  *prove(): Steps<void> {
    const { search, periodBound } = this.desk;
    if (search.problem.goal.minimize === "latency") yield* this.ask(periodBound, () => search.cutoff, search);
    // What is safe to prune depends on the period, so a better plan means a fresh start.
    else while (!(yield* this.ruleOut(search.best ? roughLimit(search.cutoff) : periodBound, search)));
    yield* this.desk.polish();
    search.raiseBound(search.cutoff);
  }

  /** Bisects between the bound and the cutoff for ever, with twice the work for each probe in each round. */
  *raiseBound(): Steps<never> {
    const { search } = this.desk;
    while (search.cutoff === Infinity) yield;
    for (let work = 2e4 + 1000 * search.problem.size; ; work *= 2) {
      // The lowest value that this much work has failed to settle.
      let ceiling = Infinity;
      for (let step = FIRST_STEP; step < LAST_STEP; ) {
        const [low, high] = [search.logLowerBound, Math.min(ceiling, search.cutoff)];
        if (low > -Infinity && high - low <= Math.max(HAIR, (search.cutoff - low) / 8)) break;
        const target = Math.max(high - step, (low + high) / 2);
        const isRuledOut = yield* within(work, search, (meter) => this.probe(target, meter));
        if (isRuledOut === true) search.raiseBound(Math.min(target, search.cutoff));
        else step *= 3;
        if (isRuledOut === "out of work") ceiling = target;
        if (search.logLowerBound > -Infinity) step = Math.min(LAST_STEP / 4, search.cutoff - search.logLowerBound);
      }
      yield;
    }
  }

  /** Whether no plan is at or below the target. False if there is one. */
  private probe(target: number, meter: Meter): Steps<boolean> {
    const { search, periodBound } = this.desk;
    if (search.problem.goal.minimize === "period") return this.ruleOut(roughLimit(target), meter);
    return until(
      () => search.cutoff < target - HAIR,
      this.ask(periodBound, () => target, meter),
    );
  }

  private ruleOut(period: Question["period"], meter: Meter): Steps<boolean> {
    const { search, logMaxLatency } = this.desk;
    return until(
      () => search.best !== undefined && search.cutoff < period.log - HAIR,
      this.ask(period, () => logMaxLatency, meter),
    );
  }

  private ask(period: Question["period"], logLatency: () => number, meter: Meter): Steps<void> {
    const { setting, isTimed } = this.desk;
    const question = { period, logLatency, guide: this.guide(), accept: this.accept.bind(this) };
    return (isTimed ? searchSchedules : searchOrders)(setting, question, meter);
  }

  private *accept(order: readonly number[], jobs: readonly Job[], found: TierTeam[]): Steps<void> {
    const { search, setting } = this.desk;
    const { problem, platform, isChain } = setting;
    const byPlace =
      problem.goal.minimize === "period" ? yield* shortenPeriod(platform, jobs, found, "fine", search) : found;
    const place = placesIn(order);
    const teams = platform.poolsOf(Array.from(place, (at) => byPlace[at]));
    const draft = isChain
      ? { after: chainOf(order), teams }
      : yield* planForTeams(problem, teams, problem.goal, search);
    if (!draft || !(yield* this.desk.submit(draft))) return;
    yield* this.desk.polish();
    // A pause lets the caller see that its question has been answered.
    yield;
  }
}
