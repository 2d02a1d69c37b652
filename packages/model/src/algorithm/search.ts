import type { Draft } from "../plan/draft.js";
import { type PricedPlan, priceDraft } from "../plan/priced.js";
import type { Problem } from "../problem.js";
import { createRandom, type Random } from "../random.js";
import type { Budget } from "./budget.js";
import { Standing } from "./standing.js";
import type { Search, Verdict } from "./types.js";

/** One algorithm's view of a standing and a budget. */
export class SearchView implements Search {
  readonly problem: Problem;
  private stream?: Random;

  constructor(
    private readonly name: string,
    readonly seed: number,
    private readonly standing: Standing,
    private readonly budget: Budget,
    readonly shouldStop: () => boolean,
  ) {
    this.problem = standing.problem;
  }

  get random(): Random {
    this.stream ??= createRandom(this.seed);
    return this.stream;
  }

  get best(): PricedPlan | undefined {
    return this.standing.best;
  }

  get cutoff(): number {
    return this.standing.cutoff;
  }

  get logLowerBound(): number {
    return this.standing.logLowerBound;
  }

  get cancellable(): boolean {
    return this.budget.signal instanceof AbortSignal;
  }

  spend(work: number): boolean {
    return this.budget.spend(work);
  }

  offer(draft: Draft): Verdict {
    const { size } = this.problem;
    this.budget.spend(size * (100 + size / 200));
    return this.standing.offer(priceDraft(this.problem, draft), this.name);
  }

  raiseBound(log: number): void {
    this.standing.raiseBound(log, this.name);
  }

  fork(problem: Problem): Search {
    return new SearchView(this.name, this.seed, new Standing(problem), this.budget, this.shouldStop);
  }

  secondsLeft(): number {
    return this.budget.secondsLeft();
  }
}
