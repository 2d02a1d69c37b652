import type { Search } from "@filterplan/model";
import { CLOSE } from "../shared/close-calls.js";
import { PeriodLimit } from "./close-calls.js";
import type { Schedule } from "./state/sequencing.js";
import { draftOfSchedule, type Translation } from "./state/translation.js";

/** A schedule must be this much better than the last to count. */
export const IMPROVEMENT = 5e-10;

/** The best schedule so far. Most are beaten at once, and a plan is dear to evaluate, so it is handed in at pauses. */
export class Incumbent {
  /** The log of its period. */
  value = Infinity;
  private waiting: Schedule | undefined;
  private limit: PeriodLimit | undefined;

  constructor(
    private readonly translation: Translation,
    private readonly search: Search,
  ) {}

  /** The goal's bound on the period, for as long as no plan is known to meet it. */
  get unmetLimit(): PeriodLimit | undefined {
    const { search } = this;
    if (search.best || !search.problem.goal.maxPeriod) return undefined;
    this.limit ??= new PeriodLimit(this.translation, search);
    return this.limit;
  }

  /** The highest target that is worth asking about without exact arithmetic. */
  get upper(): number {
    const limit = this.unmetLimit;
    return limit ? limit.log - limit.tolerance : Math.min(this.search.cutoff, this.value - IMPROVEMENT);
  }

  /** Whether anything of use can lie above this bound. A schedule only counts once one is known to meet the limit. */
  leavesRoomAbove(lower: number): boolean {
    return lower < this.search.cutoff && (lower < this.value - IMPROVEMENT || this.unmetLimit !== undefined);
  }

  offer(schedule: Schedule): void {
    this.value = Math.min(this.value, schedule.value);
    if (!this.waiting || schedule.value < this.waiting.value) this.waiting = schedule;
    if (this.unmetLimit) this.handIn();
  }

  handIn(): void {
    const { waiting, search } = this;
    this.waiting = undefined;
    if (waiting && waiting.value <= search.cutoff + CLOSE + search.problem.rounding) {
      search.offer(draftOfSchedule(this.translation, waiting));
    }
  }
}
