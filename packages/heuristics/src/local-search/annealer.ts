import { planForTeams } from "@filterplan/homogeneous";
import { logOf, ranksOf, type Search, type Steps, teamsOf } from "@filterplan/model";
import type { Dice, Range } from "./dice.js";
import type { Aim, Find, Point } from "./landscape.js";
import type { Route } from "./portfolio.js";

/** A walk ends at least this many times colder than it starts. */
const LEAST_COOLING = 5;
/** On more services than this, a walk has no time to undo a melt. It is colder by some power of the excess. */
const LARGEST_AT_FULL_HEAT = 100;
const CHILL_POWER: Range = [1, 3];
/** The work between two changes of temperature. */
const SWEEP = 5000;

/** Runs walks of simulated annealing, and hands in what they find. */
export class Annealer {
  constructor(
    private readonly search: Search,
    private readonly dice: Dice,
  ) {}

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
    const chill = Math.min(1, LARGEST_AT_FULL_HEAT / size) ** dice.within(CHILL_POWER);
    const first = chill * dice.within(landscape.heat);
    const last = Math.min(chill * landscape.heat[0], first / LEAST_COOLING);
    const sweep = Math.max(Math.min(SWEEP, length / 30), 30 * size);
    const pause = 2e6 + 2000 * size;
    let handedIn: Find | undefined;
    for (let done = 0, due = 0; done < length; ) {
      const work = landscape.sweep(first * (last / first) ** (done / length), sweep);
      done += work;
      if (search.spend(work)) yield;
      const { find } = landscape;
      if (done < due || !find || find === handedIn || find.value >= search.cutoff) continue;
      yield* this.handIn(find);
      handedIn = find;
      due = done + pause;
    }
    if (landscape.find && landscape.find !== handedIn) yield* this.handIn(landscape.find);
    return landscape.find;
  }

  /**
   * Estimates cannot tell a plan right on a bound from one a hair over it. So some walks take the
   * bound for a little looser than it is, and the others for a little tighter.
   */
  private aimOf({ only }: Route): Aim {
    if (only) return { minimize: only, maxPeriod: Infinity, maxLatency: Infinity };
    const { best, problem } = this.search;
    const { minimize, maxPeriod, maxLatency } = problem.goal;
    const doubt = 1e-12 * problem.size + problem.rounding;
    const bound = minimize === "period" ? maxLatency : maxPeriod;
    const limit = bound ? logOf(bound) + (this.dice.below(2) === 0 ? doubt : -doubt) : Infinity;
    if (minimize === "latency") return { minimize, maxPeriod: limit, maxLatency: Infinity };
    return { minimize, maxPeriod: best ? best.log.period + doubt : Infinity, maxLatency: limit };
  }

  /** Offers the best plan for a find. Whether it meets the bounds is decided exactly. */
  private *handIn({ ranks, after }: Find): Steps<void> {
    const { search } = this;
    const { problem } = search;
    const teams = teamsOf(problem, ranks);
    const draft = after ? { after: after(), teams } : yield* planForTeams(problem, teams, problem.goal, search);
    if (draft) search.offer(draft);
    if (search.spend(problem.size)) yield;
  }
}
