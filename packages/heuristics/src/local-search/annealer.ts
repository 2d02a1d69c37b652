import { planForTeams } from "@filterplan/homogeneous";
import { logOf, ranksOf, type Search, type Steps, teamsOf } from "@filterplan/model";
import type { Objective, Solution, Start } from "./neighbourhood.js";
import type { Member } from "./portfolio.js";
import type { Range, Xorshift } from "./xorshift.js";

/** A walk ends at least this many times colder than it starts. */
const LEAST_COOLING = 5;
/** On more services than this, a walk has no time to cool. It starts colder, by some power of the excess. */
const LARGEST_AT_FULL_TEMPERATURE = 100;
const SCALE_POWER: Range = [1, 3];
/** The work between two changes of temperature. */
const SWEEP = 5000;

/** Runs walks of simulated annealing, and offers what they find. */
export class Annealer {
  constructor(
    private readonly search: Search,
    private readonly random: Xorshift,
  ) {}

  /** The best plan so far, whoever found it. */
  incumbent(): Start | undefined {
    const { best } = this.search;
    return best && { ranks: ranksOf(best.teams), order: best.order };
  }

  /** One walk of about `length` units of work, from hot to cold. Returns its best solution. */
  *walk(member: Member, from: Start, length: number, logScale: number): Steps<Solution | undefined> {
    const { search, random } = this;
    const { neighbourhood } = member;
    const { size } = search.problem;
    if (search.spend(neighbourhood.start(from, this.objectiveOf(member), logScale))) yield;
    const scale = Math.min(1, LARGEST_AT_FULL_TEMPERATURE / size) ** random.within(SCALE_POWER);
    const first = scale * random.within(neighbourhood.temperatures);
    const last = Math.min(scale * neighbourhood.temperatures[0], first / LEAST_COOLING);
    const sweep = Math.max(Math.min(SWEEP, length / 30), 30 * size);
    const pause = 2e6 + 2000 * size;
    let submitted: Solution | undefined;
    for (let done = 0, due = 0; done < length; ) {
      const work = neighbourhood.sweep(first * (last / first) ** (done / length), sweep);
      done += work;
      if (search.spend(work)) yield;
      const { best } = neighbourhood;
      if (done < due || !best || best === submitted || best.value >= search.cutoff) continue;
      yield* this.submit(best);
      submitted = best;
      due = done + pause;
    }
    if (neighbourhood.best && neighbourhood.best !== submitted) yield* this.submit(neighbourhood.best);
    return neighbourhood.best;
  }

  /**
   * Estimates cannot tell a plan right on a bound from one a hair over it. So some walks take the
   * bound for a little looser than it is, and the others for a little tighter.
   */
  private objectiveOf({ only }: Member): Objective {
    if (only) return { minimize: only, maxPeriod: Infinity, maxLatency: Infinity };
    const { best, problem } = this.search;
    const { minimize, maxPeriod, maxLatency } = problem.goal;
    const doubt = 1e-12 * problem.size + problem.rounding;
    const bound = minimize === "period" ? maxLatency : maxPeriod;
    const limit = bound ? logOf(bound) + (this.random.below(2) === 0 ? doubt : -doubt) : Infinity;
    if (minimize === "latency") return { minimize, maxPeriod: limit, maxLatency: Infinity };
    return { minimize, maxPeriod: best ? best.log.period + doubt : Infinity, maxLatency: limit };
  }

  /** Offers the best plan for a solution. Whether it meets the bounds is decided exactly. */
  private *submit({ ranks, after }: Solution): Steps<void> {
    const { search } = this;
    const { problem } = search;
    const teams = teamsOf(problem, ranks);
    const draft = after ? { after: after(), teams } : yield* planForTeams(problem, teams, problem.goal, search);
    if (draft) search.offer(draft);
    if (search.spend(problem.size)) yield;
  }
}
