/** Finds good plans at any size: a few sketches by rule, and then simulated annealing from the best. It proves nothing. */
import type { Steps } from "@filterplan/model";
import type { Desk } from "../desk.js";
import { roughLimit } from "../staffing/demand.js";
import { shortenPeriod, staffQuickly } from "../staffing/shortest-period.js";
import type { Pause } from "../steps.js";
import { floorsByWork } from "./floors.js";
import { Judge, type Score } from "./judge.js";
import { MOST_PATIENCE, neighbour } from "./moves.js";
import { byCost, byLeastWork } from "./orders.js";
import { type Sketch, Timeline } from "./sketch.js";

const PATIENCES = [1, 1.5, 2.5, 5, 15, 100, MOST_PATIENCE];
/** The periods for which floors are tried, as multiples of the least that a sketch's work allows. */
const STRETCHES = [1.05, 1.5, 4, 30, Infinity];

interface Scored extends Score {
  readonly sketch: Sketch;
}

function isBetter(a: Score, b: Score): boolean {
  return a.excess < b.excess || (a.excess === b.excess && a.value < b.value);
}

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

  /** Offers the plans that come by rule. */
  *open(): Steps<void> {
    const { search, isTimed } = this.desk;
    yield* this.realise(this.best);
    if (!isTimed) return;
    const judge = this.judge(this.margin);
    const scored: Scored[] = [];
    for (const sketch of this.seeds()) {
      if (!sketch) yield;
      else scored.push({ sketch, ...(yield* judge.score(sketch, search)) });
    }
    scored.sort((a, b) => a.excess - b.excess || a.value - b.value);
    this.best = scored[0].sketch;
    // A score can be too hopeful, so the runners-up get their turn.
    for (const { sketch } of scored.slice(0, 4)) if (yield* this.realise(sketch)) break;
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

  /** Sketches across the range from the least latency to the least period. Yields nothing to pause. */
  private *seeds(): Generator<Sketch | Pause, void, void> {
    const { search, setting } = this.desk;
    const { problem, platform, isChain } = setting;
    const { minimize } = problem.goal;
    const orders = isChain ? [this.best.order] : [this.best.order, byCost(setting, 0), byCost(setting, 0.5)];
    for (const order of orders) {
      for (const patience of isChain ? [MOST_PATIENCE] : PATIENCES) {
        const sketch = { order, patience: order.map(() => patience), floor: this.best.floor };
        yield sketch;
        if (platform.last === 0) continue;
        yield* this.timeline.run(sketch, search);
        const logWork = this.timeline.logWork.slice(0, problem.size);
        const most = logWork.reduce((a, b) => Math.max(a, b));
        const total = most + Math.log(logWork.reduce((sum, log) => sum + Math.exp(log - most), 0));
        const least = total - Math.log(platform.total) - platform.logUnit || 0;
        const bound = this.desk.periodBound.log;
        const periods = minimize === "period" ? STRETCHES.map((k) => least + Math.log(k)) : [bound, bound - 0.2];
        for (const logPeriod of periods) {
          if (search.spend(30 * problem.size + platform.last)) yield;
          yield { ...sketch, floor: floorsByWork(platform, logWork, logPeriod) };
        }
      }
    }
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
    const { search, setting } = this.desk;
    const { problem, platform } = setting;
    const { minimize } = problem.goal;
    yield* this.timeline.run(sketch, search);
    const jobs = this.timeline.jobs(sketch, search);
    const limit = minimize === "period" && search.best ? roughLimit(search.cutoff) : this.desk.periodBound;
    let teams = yield* staffQuickly(platform, jobs, limit, search);
    if (teams && minimize === "period") teams = yield* shortenPeriod(platform, jobs, teams, search);
    return teams ? yield* this.desk.submit({ after: this.timeline.edges(), teams: platform.poolsOf(teams) }) : false;
  }
}
