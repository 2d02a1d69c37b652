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

  /** With `exact`, the answer is exact. Without, it is right up to rounding. `isLast`: "none" would end the search. */
  *decide(target: number, isLast: boolean, exact?: ExactCheck): Steps<Answer> {
    const { chain, byLastNeed, sequencing, meter } = this;
    const budget = (2000 + (200 + Math.min(sequencing.length, 2000)) * sequencing.length) * GROWTH ** this.round;
    if (!chain.start(target, exact) || !serversSuffice(chain, byLastNeed)) return "none";
    if (this.round === 0) return yield* this.branching.decide(budget, meter);
    const lagrangian = suitsLagrangian(sequencing) ? yield* this.lagrangianBound(budget) : undefined;
    if (lagrangian && lagrangian.slack() < 0) return "none";
    if (isLast && (yield* slowServersRefute(sequencing, target + chain.tolerance, budget / 2, meter))) return "none";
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

/**
 * Whether the target is out of reach even if all but the few slowest servers are as fast as the fastest, which is a
 * relaxation. Some instances are hard only at the end of the chain, where the slow servers run, and a search from the
 * front would meet that same dead end under every arrangement of the fast ones.
 */
export function* slowServersRefute(
  sequencing: Sequencing,
  target: number,
  budget: number,
  meter: Meter,
): Steps<boolean> {
  const { speed } = sequencing;
  const byLastNeed = sortByLastNeed(sequencing);
  let left = budget;
  const counted: Meter = {
    spend(work) {
      left -= work;
      return meter.spend(work);
    },
  };
  for (let slow = 2; slow < 0.75 * speed.length && left > 0; slow = Math.ceil(1.3 * slow)) {
    const chain = new PartialChain({ ...sequencing, speed: speed.slice().fill(speed[speed.length - 1], slow) });
    if (counted.spend(500 + 10 * speed.length)) yield;
    if (!chain.start(target)) return true;
    if ((yield* new Branching(chain, byLastNeed).decide(left, counted)) === "none") return true;
  }
  return false;
}
