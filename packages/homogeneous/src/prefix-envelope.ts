import type { Steps } from "@filterplan/model";
import type { Comparator } from "./numbers/comparator.js";
import type { Quantity } from "./numbers/quantity.js";
import type { TimeCheck } from "./schedule.js";
import type { Workload } from "./workload.js";

/** The first `length` filters: when the last of them finishes, and what they let through. */
export interface Prefix {
  readonly length: number;
  readonly finish: Quantity;
  readonly volume: Quantity;
}

/**
 * The inner loop of Algorithms 1 and 3: which prefix is best for each service, by rank of cost.
 *
 * A longer prefix finishes later and lets less through. So once it beats a shorter one for some
 * service, it does for all the costlier ones, and each prefix is best for one run of ranks.
 */
export class PrefixEnvelope {
  private readonly runs: { readonly prefix: Prefix; readonly from: number }[];
  private current = 0;

  constructor(
    empty: Prefix,
    private readonly workload: Workload,
    private readonly order: readonly number[],
    private readonly comparator: Comparator,
    private readonly allows: TimeCheck | undefined,
  ) {
    this.runs = [{ prefix: empty, from: 0 }];
  }

  /** Ranks must be asked for in increasing order. */
  bestFor(rank: number): Prefix {
    while (this.current + 1 < this.runs.length && this.runs[this.current + 1].from <= rank) this.current++;
    return this.runs[this.current].prefix;
  }

  /** Adds a prefix longer than all the others, for the ranks from `first` on. */
  *add(longer: Prefix, first: number): Steps<void> {
    const { runs, order, comparator } = this;
    if (first === order.length) return;
    let wins = order.length;
    while (runs.length > this.current) {
      const { prefix, from } = runs[runs.length - 1];
      let loses = Math.max(from, first);
      if (loses >= wins || this.beats(longer, prefix, loses)) {
        wins = loses;
        runs.pop();
        if (comparator.spend(10)) yield;
        continue;
      }
      while (wins - loses > 1) {
        const middle = (loses + wins) >> 1;
        if (this.beats(longer, prefix, middle)) wins = middle;
        else loses = middle;
        if (comparator.spend(10)) yield;
      }
      break;
    }
    if (wins < order.length) runs.push({ prefix: longer, from: wins });
  }

  /** A tie goes to the longer prefix, which is better for the period. */
  private beats(longer: Prefix, shorter: Prefix, rank: number): boolean {
    const service = this.order[rank];
    if (this.allows && !this.allows(shorter.volume.times(this.workload.periodCost[service]))) return true;
    const cost = this.workload.latencyCost[service];
    const behindLonger = longer.finish.plus(longer.volume.times(cost));
    const behindShorter = shorter.finish.plus(shorter.volume.times(cost));
    return this.comparator.compareFinishes(behindLonger, behindShorter) <= 0;
  }
}
