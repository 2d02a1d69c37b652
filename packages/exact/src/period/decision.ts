/** The decision problem: can a target be met? Each round has more work to answer it with than the one before. */
import type { Meter, Steps } from "@filterplan/model";
import { LagrangianBound, type Multipliers } from "./bounds/lagrangian.js";
import { findMultipliers, multipliersWork, suitsLagrangian } from "./bounds/linear-program.js";
import { serversSuffice, sortByLastNeed } from "./bounds/simple.js";
import { type Answer, Branching } from "./branching.js";
import { type ExactCheck, PartialChain } from "./state/partial-chain.js";
import type { Sequencing } from "./state/sequencing.js";

/** The budget grows by this factor from one round to the next. */
const GROWTH = 4;
/** Multipliers found for a target this close are used again, unless new ones would cost less than the search. */
const NEARBY = 0.012;

export class Decision {
  /** Holds the schedule after the answer "found". */
  readonly chain: PartialChain;
  /** Round 0, which settles most instances, is plain depth-first search. */
  round = 0;
  private readonly byLastNeed: readonly number[];
  private readonly branching: Branching;
  private last: { readonly multipliers: Multipliers; readonly target: number } | undefined;

  constructor(
    private readonly sequencing: Sequencing,
    private readonly meter: Meter,
  ) {
    this.chain = new PartialChain(sequencing);
    this.byLastNeed = sortByLastNeed(sequencing);
    this.branching = new Branching(this.chain, this.byLastNeed);
  }

  /** With `exact`, the answer is exact. Without, it is right up to rounding. */
  *decide(target: number, exact?: ExactCheck): Steps<Answer> {
    const { chain, byLastNeed, sequencing, meter } = this;
    const budget = (2000 + (200 + Math.min(sequencing.length, 2000)) * sequencing.length) * GROWTH ** this.round;
    if (!chain.start(target, exact) || !serversSuffice(chain, byLastNeed)) return "none";
    if (this.round === 0) return yield* this.branching.decide(budget, meter);
    const lagrangian = suitsLagrangian(sequencing) ? yield* this.lagrangianBound(budget) : undefined;
    if (lagrangian && lagrangian.slack() < 0) return "none";
    return yield* this.branching.decide(budget, meter, lagrangian);
  }

  private *lagrangianBound(budget: number): Steps<LagrangianBound | undefined> {
    const { chain, meter, last } = this;
    if (!last || Math.abs(last.target - chain.target) > NEARBY || multipliersWork(chain.left) < budget) {
      const multipliers = yield* findMultipliers(chain, meter, last?.multipliers.time);
      this.last = multipliers && { multipliers, target: chain.target };
    }
    if (meter.spend(300 + 3 * chain.left * chain.order.length)) yield;
    return this.last && new LagrangianBound(chain, this.last.multipliers);
  }
}
