/**
 * Turns the searches, which answer yes or no, into an optimiser. One asks for any plan below the cutoff, and its no is
 * the proof. Others ask for much better plans. Those are easier to rule out, and each no raises the lower bound.
 */
import { planForTeams } from "@filterplan/homogeneous";
import { chainOf, type Meter, type Steps } from "@filterplan/model";
import { searchOrders } from "./orders/order-search.js";
import { ScheduleSearch } from "./schedules/schedule-search.js";
import { placesIn } from "./shared/places.js";
import { until, within } from "./shared/steps.js";
import { type Job, roughLimit } from "./staffing/demand.js";
import type { TierTeam } from "./staffing/platform.js";
import { shortenPeriod } from "./staffing/shortest-period.js";
import type { Decision } from "./state/decision.js";
import type { Incumbent } from "./state/incumbent.js";

/** Less than the step by which a new best plan lowers the cutoff. */
const EPSILON = 1e-10;
/** The first step down from the cutoff where no bound is known, and the last, as logarithms. */
const FIRST_STEP = 1 / 64;
const LAST_STEP = 1e6;

export class Prover {
  private readonly schedules: ScheduleSearch;

  constructor(
    private readonly incumbent: Incumbent,
    private readonly guide: () => readonly number[],
  ) {
    this.schedules = new ScheduleSearch(incumbent.setting);
  }

  /** Ends when no plan is left below the cutoff. */
  *prove(): Steps<void> {
    const { search, periodBound } = this.incumbent;
    if (search.problem.goal.minimize === "latency") {
      // With no deadline yet, any plan will do.
      yield* until(
        () => search.cutoff < Infinity,
        searchOrders(
          this.incumbent.setting,
          this.decision(periodBound, () => Infinity),
          search,
        ),
      );
      if (search.cutoff < Infinity) yield* this.ask(periodBound, () => search.cutoff, search);
    }
    // What is safe to prune depends on the period, so a better plan means a fresh start.
    else while (!(yield* this.ruleOut(search.best ? roughLimit(search.cutoff) : periodBound, search)));
    yield* this.incumbent.reoptimise();
    search.raiseBound(search.cutoff);
  }

  /** Bisects between the bound and the cutoff for ever, with twice the work for each probe in each round. */
  *raiseBound(): Steps<never> {
    const { search } = this.incumbent;
    while (search.cutoff === Infinity) yield;
    for (let work = 2e4 + 1000 * search.problem.size; ; work *= 2) {
      // The lowest value that this much work has failed to settle.
      let ceiling = Infinity;
      for (let step = FIRST_STEP; step < LAST_STEP; ) {
        const [low, high] = [search.logLowerBound, Math.min(ceiling, search.cutoff)];
        if (low > -Infinity && high - low <= Math.max(EPSILON, (search.cutoff - low) / 8)) break;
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
    const { search, periodBound } = this.incumbent;
    if (search.problem.goal.minimize === "period") return this.ruleOut(roughLimit(target), meter);
    return until(
      () => search.cutoff < target - EPSILON,
      this.ask(periodBound, () => target, meter),
    );
  }

  private ruleOut(period: Decision["period"], meter: Meter): Steps<boolean> {
    const { search, logMaxLatency } = this.incumbent;
    return until(
      () => search.best !== undefined && search.cutoff < period.log - EPSILON,
      this.ask(period, () => logMaxLatency, meter),
    );
  }

  private ask(period: Decision["period"], logLatency: () => number, meter: Meter): Steps<void> {
    const { setting } = this.incumbent;
    const decision = this.decision(period, logLatency);
    return setting.isTimed ? this.schedules.decide(decision, meter) : searchOrders(setting, decision, meter);
  }

  private decision(period: Decision["period"], logLatency: () => number): Decision {
    return { period, logLatency, guide: this.guide(), accept: this.accept.bind(this) };
  }

  private *accept(order: readonly number[], jobs: readonly Job[], found: TierTeam[]): Steps<void> {
    const { search, setting } = this.incumbent;
    const { problem, platform, isChain } = setting;
    const byPlace =
      problem.goal.minimize === "period" ? yield* shortenPeriod(platform, jobs, found, "fine", search) : found;
    const place = placesIn(order);
    const teams = platform.poolsOf(Array.from(place, (at) => byPlace[at]));
    const draft = isChain
      ? { after: chainOf(order), teams }
      : yield* planForTeams(problem, teams, problem.goal, search);
    if (!draft || !(yield* this.incumbent.submit(draft))) return;
    yield* this.incumbent.reoptimise();
    // A pause lets the caller see that its question has been answered.
    yield;
  }
}
