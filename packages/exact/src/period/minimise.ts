/**
 * Finds the least period of a {@link Sequencing} by asking, for one target after another, whether it can be met.
 *
 * A target that is met gives a better schedule, and one that cannot be met gives a bound. Each question has a budget,
 * so a hard one stalls neither of the two. The budget grows from round to round.
 */
import type { Meter, Steps } from "@filterplan/model";
import { beamSearch } from "./beam.js";
import { DepthFirst, type Verdict } from "./depth-first.js";
import { firstSchedule, improve } from "./improve.js";
import { PartialChain, type Referee } from "./partial-chain.js";
import type { Prices } from "./prices.js";
import { MAX_RELAXED_SIZE, relax, relaxationWork, T } from "./relaxation.js";
import { serversSuffice } from "./rules.js";
import type { Schedule, Sequencing } from "./sequencing.js";
import { simpleBound, sortByLastNeed } from "./simple-bounds.js";

/** A bound on the period that must hold exactly. */
export interface Limit extends Referee {
  readonly log: number;
}

/** Who the search reports to. All values are logarithms. */
export interface Client extends Meter {
  /** Only schedules below this value are of interest. It may fall whenever the search yields. */
  cutoff(): number;
  /** The goal's bound on the period, for as long as no plan is known to meet it. */
  unmetLimit(): Limit | undefined;
  offer(schedule: Schedule): void;
  raiseBound(value: number): void;
}

/** A schedule must be this much better than the last to count. */
const IMPROVEMENT = 5e-10;
/** An interval narrower than this is not halved. */
const NARROW = 1e-6;

class Minimisation {
  private readonly chain: PartialChain;
  private readonly byLastNeed: readonly number[];
  private readonly depthFirst: DepthFirst;
  private budget: number;
  /** The width of the beam. The first round, which settles most instances, has none. */
  private width = 0;

  constructor(
    private readonly sequencing: Sequencing,
    private readonly client: Client,
    private lower: number,
    private best: number,
  ) {
    this.chain = new PartialChain(sequencing);
    this.byLastNeed = sortByLastNeed(sequencing);
    this.depthFirst = new DepthFirst(this.chain, this.byLastNeed);
    this.budget = T.b0 * (2000 + 10 * sequencing.length ** 2);
  }

  *run(): Steps<void> {
    for (;;) {
      const undecided = yield* this.lowerThePeriod();
      if (undecided === undefined) return;
      if (this.width > 0) yield* this.raiseTheBound(undecided);
      this.budget =
        this.width === 0
          ? relaxationWork(Math.min(this.sequencing.length, MAX_RELAXED_SIZE)) / 2
          : T.grow * this.budget;
      this.width = Math.min(
        Math.ceil((T.width * this.budget) / this.sequencing.length ** 3),
        2 ** 22 / this.sequencing.length ** 1.5,
      );
    }
  }

  /** The value that a schedule must not exceed to be of any use. */
  private get upper(): number {
    return this.client.unmetLimit()?.log ?? Math.min(this.client.cutoff(), this.best - IMPROVEMENT);
  }

  /**
   * Halves the gap while schedules turn up, and asks for any improvement at all when one does not. Returns the lowest
   * target left undecided, or nothing once the search is complete.
   */
  private *lowerThePeriod(): Steps<number | undefined> {
    let floor = this.lower;
    let undecided = Number.POSITIVE_INFINITY;
    let verdict: Verdict = "found";
    while (this.lower < this.client.cutoff()) {
      const { upper } = this;
      const limit = this.client.unmetLimit();
      const last: boolean = limit !== undefined || verdict !== "found" || upper - floor < NARROW;
      const target: number = last ? upper : (floor + upper) / 2;
      verdict = yield* this.ask(target, this.width, limit);
      if (verdict === "found") continue;
      if (verdict === "undecided") undecided = Math.min(undecided, target);
      if (last) return verdict === "none" ? undefined : undecided;
      floor = target;
    }
    return undefined;
  }

  /** Looks for the highest target that this round's budget can refute. */
  private *raiseTheBound(undecided: number): Steps<void> {
    let ceiling = undecided;
    for (let step = 0; step < T.steps; step++) {
      ceiling = Math.min(ceiling, this.upper - (this.client.unmetLimit()?.tolerance ?? 0));
      if (ceiling - this.lower < NARROW) return;
      const target = (this.lower + ceiling) / 2;
      if ((yield* this.ask(target, 0, undefined)) === "undecided") ceiling = target;
    }
  }

  /** Asks whether the target can be met, and reports what follows from the answer. */
  private *ask(target: number, width: number, limit: Limit | undefined): Steps<Verdict> {
    const { chain, client, sequencing } = this;
    const verdict = yield* this.decide(target, width, limit);
    T.log?.(target, width, this.budget, verdict);
    if (verdict === "none" && limit === undefined) {
      this.lower = Math.max(this.lower, target);
      client.raiseBound(target);
    }
    if (verdict === "found") {
      const order = Array.from(chain.order);
      // Doubles could spoil a schedule that only just meets the limit, so it is offered as it is first.
      if (limit !== undefined) client.offer({ order, serverOf: Array.from(chain.serverOf), value: target });
      const schedule = improve(sequencing, order, this.lower);
      this.best = Math.min(this.best, schedule.value, target);
      client.offer(schedule);
    }
    if (client.spend((verdict === "found" ? 100 : 2) * chain.order.length)) yield;
    return verdict;
  }

  private *decide(target: number, width: number, limit: Limit | undefined): Steps<Verdict> {
    const { chain, client, byLastNeed } = this;
    if (!chain.start(target, limit) || !serversSuffice(chain, byLastNeed)) return "none";
    let prices: Prices | undefined;
    if (this.width > 0 && chain.left > 1 && chain.order.length <= MAX_RELAXED_SIZE)
      prices = yield* relax(chain, client);
    if (prices !== undefined && width > 0 && (yield* beamSearch(chain, byLastNeed, prices, Math.floor(width), client)))
      return "found";
    return yield* this.depthFirst.decide(this.budget, client, prices);
  }
}

/** Runs until nothing below the client's cutoff is left to offer. */
export function* minimise(sequencing: Sequencing, client: Client): Steps<void> {
  const lower = simpleBound(sequencing);
  client.raiseBound(lower);
  const first = firstSchedule(sequencing, lower + IMPROVEMENT / 2);
  client.offer(first);
  if (client.spend(100 * first.order.length)) yield;
  if (lower < client.cutoff()) yield* new Minimisation(sequencing, client, lower, first.value).run();
}
