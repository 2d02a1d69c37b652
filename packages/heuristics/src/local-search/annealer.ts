import { planForTeams } from "@filterplan/homogeneous";
import { type Criterion, logOf, ranksOf, type Search, type Steps, teamsOf } from "@filterplan/model";
import type { Dice } from "./dice.js";
import type { Aim, Find, Point } from "./landscape.js";
import type { Route } from "./portfolio.js";

/** A walk ends at least this many times colder than it starts. */
const LEAST_COOLING = 5;
/** The work between two changes of temperature. */
const SWEEP = 5000;

/** Runs walks of simulated annealing, and hands in what they find. */
export class Annealer {
  /** Added to each bound's logarithm. Estimates cannot tell a plan on the bound from one a hair over it. */
  private slack: number;

  constructor(
    private readonly search: Search,
    private readonly dice: Dice,
  ) {
    this.slack = 1e-12 * search.problem.size + search.problem.rounding;
  }

  /** The best plan so far, whoever found it. */
  incumbent(): Point | undefined {
    const { best } = this.search;
    return best && { ranks: ranksOf(best.teams), order: best.order };
  }

  /** One walk of about `length` units of work, from hot to cold. Returns its best point. */
  *walk(route: Route, from: Point, length: number, logScale: number): Steps<Find | undefined> {
    const { search, dice } = this;
    const { landscape } = route;
    const { size } = search.problem;
    if (search.spend(landscape.start(from, this.aimOf(route), logScale))) yield;
    const first = dice.within(landscape.heat);
    const last = Math.min(landscape.heat[0], first / LEAST_COOLING);
    const sweep = Math.max(Math.min(SWEEP, length / 30), 30 * size);
    const pause = 2e6 + 2000 * size;
    let handedIn: Find | undefined;
    for (let done = 0, due = pause; done < length; ) {
      const work = landscape.sweep(first * (last / first) ** (done / length), sweep);
      done += work;
      if (search.spend(work)) yield;
      const { find } = landscape;
      if (done < due || !find || find === handedIn || find.value >= search.cutoff) continue;
      yield* this.handIn(find, route);
      handedIn = find;
      due = done + pause;
    }
    if (landscape.find && landscape.find !== handedIn) yield* this.handIn(landscape.find, route);
    return landscape.find;
  }

  private aimOf({ only }: Route): Aim {
    const { best, problem } = this.search;
    if (only) return { minimize: only, maxPeriod: Infinity, maxLatency: Infinity };
    const { minimize, maxPeriod, maxLatency } = problem.goal;
    const bound = (limit: typeof maxPeriod, criterion: Criterion): number => {
      if (criterion === minimize)
        return criterion === "period" && best ? best.log.period + Math.abs(this.slack) : Infinity;
      return limit ? logOf(limit) + this.slack : Infinity;
    };
    return { minimize, maxPeriod: bound(maxPeriod, "period"), maxLatency: bound(maxLatency, "latency") };
  }

  /** Offers the exact best plan for a find. If it is over a bound that it seemed to meet, later walks keep clear. */
  private *handIn(find: Find, route: Route): Steps<void> {
    const { search } = this;
    const { problem } = search;
    const teams = teamsOf(problem, find.ranks);
    const draft = find.after
      ? { after: find.after(), teams }
      : yield* planForTeams(problem, teams, problem.goal, search);
    const refused = !draft || search.offer(draft) === "over-bound";
    if (refused && !route.only && find.overrun === 0 && find.value < search.cutoff) this.slack = -Math.abs(this.slack);
    if (search.spend(problem.size)) yield;
  }
}
