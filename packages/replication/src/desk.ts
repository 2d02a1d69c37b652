/** Where every plan is handed in. It offers only trimmed plans, and gives the best one's teams their best edges. */
import { planForTeams } from "@filterplan/homogeneous";
import { type Draft, type PricedPlan, priceDraft, type Search, type Steps, type Team } from "@filterplan/model";
import type { Setting } from "./setting.js";
import { type PeriodLimit, periodBoundOf } from "./staffing/demand.js";
import { trim } from "./staffing/trim.js";
import { within } from "./steps.js";

/** About 0.2 s. Where new edges take longer, plans keep their own. */
const MOST_POLISH_WORK = 2e7;

export class Desk {
  /** Whether the latency is the objective or has a bound. */
  readonly isTimed: boolean;
  readonly periodBound: PeriodLimit;
  private polishes: boolean;

  constructor(
    readonly search: Search,
    readonly setting: Setting,
  ) {
    const { goal } = search.problem;
    this.isTimed = goal.minimize === "latency" || goal.maxLatency !== undefined;
    this.periodBound = periodBoundOf(search.problem);
    this.polishes = !setting.isChain;
  }

  /** Says whether the plan is the best so far. */
  *submit(draft: Draft): Steps<boolean> {
    const { search } = this;
    const { problem } = search;
    if (!(yield* this.offerTrimmed(draft))) return false;
    while (this.polishes) {
      const { teams } = search.best as PricedPlan;
      const polished = yield* within(MOST_POLISH_WORK, search, (meter) =>
        planForTeams(problem, teams, problem.goal, meter),
      );
      if (polished === "out of work") this.polishes = false;
      else if (!polished || !(yield* this.offerTrimmed(polished)) || size(search.best?.teams) === size(teams)) break;
    }
    return true;
  }

  private *offerTrimmed(draft: Draft): Steps<boolean> {
    const { search, setting } = this;
    const { problem } = search;
    const priced = priceDraft(problem, draft);
    if (search.spend(problem.size * (100 + problem.size / 200))) yield;
    const trimmed = yield* trim(problem, setting.platform, priced, search);
    return search.offer(trimmed) === "best";
  }
}

function size(teams: readonly Team[] = []): number {
  return teams.flat().reduce((sum, { count }) => sum + count, 0);
}
