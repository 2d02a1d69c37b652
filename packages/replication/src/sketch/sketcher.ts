/** Finds good plans at any size: a few sketches by rule, and then simulated annealing from the best. It proves nothing. */
import type { Steps } from "@filterplan/model";
import type { Desk } from "../desk.js";
import { roughLimit } from "../staffing/demand.js";
import { shortenPeriod, staffQuickly } from "../staffing/shortest-period.js";
import { isBetter, Judge, type Score, type Scored } from "./judge.js";
import { neighbour } from "./moves.js";
import { byLeastWork } from "./orders.js";
import { seeds } from "./seeds.js";
import { MOST_PATIENCE, type Sketch } from "./sketch.js";
import { Timeline } from "./timeline.js";

/** A sketch that seems to be over a bound by less than this may lie exactly on it. */
const NEARLY = 1e-6;

/** With more services than this, fine staffing takes long enough for a rough plan to be offered first. */
const MOST_SERVICES_TO_WAIT = 100;

export class Sketcher {
  private best: Sketch;
  private readonly timeline: Timeline;
  /** About the least work of any order. */
  private readonly logWork: number;

  constructor(private readonly desk: Desk) {
    const { setting, isTimed, search } = desk;
    const { problem, platform } = setting;
    const { order, logWork } = byLeastWork(setting, byLeastWork(setting, problem.order).order);
    this.logWork = Number.isFinite(logWork) ? logWork : 0;
    this.timeline = new Timeline(setting, this.logWork - platform.logSpeed[0], isTimed);
    this.best = { order, patience: order.map(() => MOST_PATIENCE), floor: order.map(() => platform.last) };
    search.spend(200 * problem.size);
  }

  /** The order of the best sketch so far. */
  get guide(): readonly number[] {
    return this.best.order;
  }

  /** Offers the plan that follows the order of least work. */
  *open(): Steps<void> {
    yield* this.realise(this.best);
  }

  /** Offers plans that give up some period for latency. */
  *seed(): Steps<void> {
    const { search } = this.desk;
    const judge = this.judge(this.margin);
    let leader: Scored = { sketch: this.best, ...(yield* judge.score(this.best, search)) };
    const realise = this.realise.bind(this);
    function* visit(seed: Scored): Steps<void> {
      if (isBetter(leader, seed) && search.best) return;
      // A score can be too hopeful. A seed that seems to meet the bounds leads only once it has been staffed.
      const isGood = seed.excess < NEARLY ? yield* realise(seed.sketch) : false;
      if (isGood || (!search.best && isBetter(seed, leader))) leader = seed;
    }
    yield* seeds(this.desk, this.timeline, judge, this.best.order, visit);
    this.best = leader.sketch;
  }

  /** Anneals for ever, in rounds that grow longer. */
  *improve(): Steps<never> {
    const { search, setting } = this.desk;
    const { size } = setting.problem;
    for (let round = 0; ; round++) {
      const moves = Math.min(20 * size * 1.3 ** (round % 20), 2e6 / size + 20);
      // Rounds take turns at trusting a close call and at keeping clear of it.
      const caution = [-this.margin, this.margin, 0.01 * search.random.float() ** 2][round % 3];
      const start = this.best;
      const found = yield* this.anneal(this.judge(caution), moves, 10 ** (-1 - 3 * search.random.float()));
      if (found.sketch === start) continue;
      const isGood = found.excess === 0 && (yield* this.realise(found.sketch));
      if (isGood) yield* this.desk.polish();
      if (isGood || !search.best || round % 3 === 0) this.best = found.sketch;
    }
  }

  private get margin(): number {
    return 1e-10 + 4 * this.desk.setting.problem.rounding;
  }

  private judge(caution: number): Judge {
    const { search, setting } = this.desk;
    const { minimize } = setting.problem.goal;
    const fallback = this.logWork - Math.log(setting.platform.total) - setting.platform.logUnit + 1;
    const target = Number.isFinite(search.cutoff) ? search.cutoff : fallback;
    const logPeriod = minimize === "period" ? target : this.desk.periodBound.log;
    return new Judge(setting, this.timeline, logPeriod, caution);
  }

  /** Being over the other bound costs a penalty, which rises while the walk is over it and falls while it is not. */
  private *anneal(judge: Judge, moves: number, heat: number): Steps<Scored> {
    const { search, setting, isTimed } = this.desk;
    let current: Scored = { sketch: this.best, ...(yield* judge.score(this.best, search)) };
    let best = current;
    let penalty = 3;
    const energy = ({ value, excess }: Score): number => value + penalty * excess;
    for (let move = 0; move < moves; move++) {
      const sketch = neighbour(setting, current.sketch, isTimed, search.random);
      const threshold = energy(current) - heat * 0.01 ** (move / moves) * Math.log(1 - search.random.float());
      const score = yield* judge.score(sketch, search, (hopeful) => energy(hopeful) > threshold);
      if (energy(score) <= threshold) current = { sketch, value: score.value, excess: score.excess };
      if (isBetter(current, best)) best = current;
      penalty = Math.max(0.01, Math.min(1e6, penalty * (current.excess > 0 ? 1.01 : 0.99)));
    }
    return best;
  }

  /** Staffs a sketch and offers the plan. Says whether that is the best so far. */
  private *realise(sketch: Sketch): Steps<boolean> {
    const { desk, timeline } = this;
    const { search, setting } = desk;
    const { problem, platform } = setting;
    yield* timeline.run(sketch, search);
    if (timeline.logLatency > desk.logMaxLatency + this.margin) return false;
    const jobs = timeline.jobs(sketch, search);
    const isPeriod = problem.goal.minimize === "period";
    const limit = isPeriod && search.best ? roughLimit(search.cutoff) : desk.periodBound;
    let teams = yield* staffQuickly(platform, jobs, limit, "fine", search);
    if (!teams) return false;
    const after = timeline.edges();
    const before = search.best;
    if (isPeriod) {
      teams = yield* shortenPeriod(platform, jobs, teams, "rough", search);
      if (problem.size > MOST_SERVICES_TO_WAIT) yield* desk.submit({ after, teams: platform.poolsOf(teams) });
      teams = yield* shortenPeriod(platform, jobs, teams, "fine", search);
    }
    yield* desk.submit({ after, teams: platform.poolsOf(teams) });
    return search.best !== before;
  }
}
