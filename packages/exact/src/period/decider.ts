/** Answers "can this target be met?" with ever stronger means. */
import type { Meter, Steps } from "@filterplan/model";
import { beamSearch } from "./beam.js";
import { type Answer, DepthFirst } from "./depth-first.js";
import { PartialChain, type Referee } from "./partial-chain.js";
import { type Multipliers, Prices, pricingWork } from "./prices.js";
import { canRelax, relax, relaxationWork } from "./relaxation.js";
import { serversSuffice } from "./rules.js";
import type { Sequencing } from "./sequencing.js";
import { sortByLastNeed } from "./simple-bounds.js";
import { slowServersRefute } from "./slow-servers.js";

/** What a question is for: a better schedule, a higher bound, or either a better schedule or the end of the search. */
export type Purpose = "schedule" | "bound" | "proof";

/** The budget grows by this factor from one round to the next, and the beam by its square root. */
const GROWTH = 4;
const FIRST_WIDTH = 6;
/** The width of the beam times the length of the chain. It bounds the beam's memory, and the time of one sort. */
const MOST_LINKS = 2 ** 18;
/** Beams take these in turn, so that they do not all fail in the same way. */
const THRIFTS = [0.003, 0, 0.01];
/** Multipliers found for a target this close are used again, unless new ones would cost less than the search. */
const NEARBY = 0.012;
const HALVINGS = 8;

export class Decider {
  /** Holds the schedule after the answer "found". */
  readonly chain: PartialChain;
  /** Round 0, which settles most instances, is plain depth-first search. */
  round = 0;
  private readonly byLastNeed: readonly number[];
  private readonly depthFirst: DepthFirst;
  private relaxed: { readonly multipliers: Multipliers; readonly target: number; isNew: boolean } | undefined;
  private beams = 0;

  constructor(
    private readonly sequencing: Sequencing,
    private readonly meter: Meter,
  ) {
    this.chain = new PartialChain(sequencing);
    this.byLastNeed = sortByLastNeed(sequencing);
    this.depthFirst = new DepthFirst(this.chain, this.byLastNeed);
  }

  private get budget(): number {
    const { length } = this.sequencing;
    return (2000 + 200 * length + Math.min(length, 2000) * length) * GROWTH ** this.round;
  }

  /** With a referee, the answer is exact. Without, it is right up to rounding. */
  *decide(target: number, purpose: Purpose, referee?: Referee): Steps<Answer> {
    const { chain, byLastNeed, sequencing, meter, budget } = this;
    if (!chain.start(target, referee) || !serversSuffice(chain, byLastNeed)) return "none";
    if (this.round === 0) return yield* this.depthFirst.decide(budget, meter);
    const prices = yield* this.price();
    if (prices !== undefined && prices.surplus() < 0) return "none";
    if (prices !== undefined && purpose !== "bound") {
      const width = Math.min(FIRST_WIDTH * Math.sqrt(GROWTH) ** (this.round - 1), MOST_LINKS / sequencing.length);
      const thrift = THRIFTS[this.beams++ % THRIFTS.length];
      if (yield* beamSearch(chain, byLastNeed, prices, { width, thrift }, meter)) return "found";
    }
    if (purpose === "proof") {
      const refuted = yield* slowServersRefute(sequencing, byLastNeed, target + chain.tolerance, budget / 2, meter);
      if (refuted) return "none";
    }
    return yield* this.depthFirst.decide(budget, meter, prices);
  }

  /** About the highest target between the two that the latest multipliers refute with no search. At least `lower`. */
  *boundFromPrices(lower: number, upper: number): Steps<number> {
    const { chain, relaxed } = this;
    if (!relaxed?.isNew) return lower;
    relaxed.isNew = false;
    let [refuted, open] = [lower, upper];
    for (let halving = 0; halving < HALVINGS && refuted < open; halving++) {
      const target = (refuted + open) / 2;
      if (!chain.start(target) || new Prices(chain, relaxed.multipliers).surplus() < 0) refuted = target;
      else open = target;
      if (this.meter.spend(pricingWork(chain))) yield;
    }
    return refuted;
  }

  private *price(): Steps<Prices | undefined> {
    const { chain, meter, relaxed } = this;
    if (!canRelax(this.sequencing)) return undefined;
    let multipliers = relaxed?.multipliers;
    const isNearby = relaxed !== undefined && Math.abs(relaxed.target - chain.target) <= NEARBY;
    if (!isNearby || relaxationWork(chain.left) < this.budget) {
      multipliers = yield* relax(chain, meter, multipliers?.tariff);
      this.relaxed = multipliers && { multipliers, target: chain.target, isNew: true };
    }
    if (meter.spend(pricingWork(chain))) yield;
    return multipliers && new Prices(chain, multipliers);
  }
}
