/**
 * Finds the least period of a {@link Sequencing} by asking, for one target after another, whether it can be met.
 *
 * A target that is met gives a better schedule, and one that cannot be met gives a bound. Each question has a budget,
 * so a hard one stalls neither of the two. The budget grows from round to round.
 */
import type { Meter, Steps } from "@filterplan/model";
import { Decider, type Purpose } from "./decider.js";
import type { Answer } from "./depth-first.js";
import { firstSchedule, improve } from "./improve.js";
import type { Referee } from "./partial-chain.js";
import type { Schedule, Sequencing } from "./sequencing.js";
import { simpleBound } from "./simple-bounds.js";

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
/** How many targets a round tries only to raise the bound. */
const BOUND_QUESTIONS = 2;
/** The work of sorting and reporting a schedule, for each job. */
const SCHEDULE_WORK = 100;

/** Runs until nothing below the client's cutoff is left to offer. */
export function* minimise(sequencing: Sequencing, client: Client): Steps<void> {
  const lower = simpleBound(sequencing);
  client.raiseBound(lower);
  const first = firstSchedule(sequencing, lower + IMPROVEMENT / 2);
  client.offer(first);
  if (client.spend(SCHEDULE_WORK * first.order.length)) yield;
  if (isOpen(client, lower, first.value)) yield* new Minimisation(sequencing, client, lower, first.value).run();
}

/** Whether anything of use can lie above the bound. A schedule only counts once one is known to meet the limit. */
function isOpen(client: Client, lower: number, best: number): boolean {
  return lower < client.cutoff() && (lower < best - IMPROVEMENT || client.unmetLimit() !== undefined);
}

class Minimisation {
  private readonly decider: Decider;

  /** `lower` is a proven bound, and `best` the value of the best schedule found here. */
  constructor(
    private readonly sequencing: Sequencing,
    private readonly client: Client,
    private lower: number,
    private best: number,
  ) {
    this.decider = new Decider(sequencing, client);
  }

  *run(): Steps<void> {
    for (; ; this.decider.round++) {
      const undecided = yield* this.lowerThePeriod();
      if (undecided === undefined) return;
      if (this.decider.round > 0) yield* this.raiseTheBound(undecided);
    }
  }

  /** The highest target that is worth asking about without exact arithmetic. */
  private get upper(): number {
    const limit = this.client.unmetLimit();
    return limit ? limit.log - limit.tolerance : Math.min(this.client.cutoff(), this.best - IMPROVEMENT);
  }

  /**
   * Halves the gap while schedules turn up, and asks for any improvement at all when one does not. Returns the lowest
   * target left undecided, or nothing once the search is complete.
   */
  private *lowerThePeriod(): Steps<number | undefined> {
    let floor = this.lower;
    let undecided = Infinity;
    let answer: Answer = "found";
    while (isOpen(this.client, this.lower, this.best)) {
      const { upper } = this;
      const limit = this.client.unmetLimit();
      if (floor < this.lower || floor > upper) floor = this.lower;
      const isLast: boolean = limit !== undefined || answer !== "found" || upper - floor < NARROW;
      const target: number = limit?.log ?? (isLast ? upper : (floor + upper) / 2);
      answer = yield* this.ask(target, isLast ? "proof" : "schedule", limit);
      if (answer === "found") continue;
      if (answer === "undecided") undecided = Math.min(undecided, target);
      if (isLast) return answer === "none" ? undefined : undecided;
      floor = target;
    }
    return undefined;
  }

  /** Looks for the highest target that this round's budget can refute. */
  private *raiseTheBound(undecided: number): Steps<void> {
    let ceiling = undecided;
    for (let question = 0; question < BOUND_QUESTIONS; question++) {
      ceiling = Math.min(ceiling, this.upper);
      if (ceiling - this.lower < NARROW) return;
      const target = (this.lower + ceiling) / 2;
      if ((yield* this.ask(target, "bound")) === "undecided") ceiling = target;
    }
  }

  /** Asks whether the target can be met, and reports what follows from the answer. */
  private *ask(target: number, purpose: Purpose, limit?: Limit): Steps<Answer> {
    const { decider, client } = this;
    const { order, serverOf } = decider.chain;
    const answer = yield* decider.decide(target, purpose, limit);
    if (answer === "none" && limit === undefined) this.lower = Math.max(this.lower, target);
    if (answer === "found") {
      // Doubles could spoil a schedule that only just meets the limit, so it is first offered as it is.
      if (limit !== undefined) client.offer({ order: [...order], serverOf: [...serverOf], value: target });
      const schedule = improve(this.sequencing, [...order], this.lower);
      this.best = Math.min(this.best, schedule.value, target);
      client.offer(schedule);
    }
    client.raiseBound(this.lower);
    if (client.spend((answer === "found" ? SCHEDULE_WORK : 2) * order.length)) yield;
    if (decider.round > 0) {
      this.lower = yield* decider.boundFromPrices(this.lower, this.upper);
      client.raiseBound(this.lower);
    }
    return answer;
  }
}
