/** The depth-first search over the orders of a chain. */
import { featuresOf, type Search, type Steps } from "@filterplan/model";
import { type Limits, limitsOf } from "../shared/limits.js";
import { earlierTwins } from "../shared/twins.js";
import type { ChainBounds } from "./bounds/chain-bounds.js";
import { overshoots } from "./close-calls.js";
import { goesNext, labelOf } from "./dominance.js";
import { PrefixTable } from "./nogoods.js";
import { offerChainExactly } from "./offer-chain.js";
import { Prefix } from "./state/prefix.js";

/** A prefix that is being extended, by the services from place `next` to before place `end` in the preferred order. */
interface Frame {
  next: number;
  readonly end: number;
  /** How many close calls there had been before. */
  readonly closeCalls: number;
}

export class OrderSearch {
  private readonly limitsFor: (target: number) => Limits;
  private readonly twins: readonly number[];
  private readonly hasOneSpeed: boolean;
  /** How many prefixes and whole chains have been left to exact numbers. */
  private closeCalls = 0;

  /** Services are tried in the `preferred` order. */
  constructor(
    private readonly search: Search,
    private readonly preferred: readonly number[],
    private readonly bounds: ChainBounds,
  ) {
    this.limitsFor = limitsOf(search.problem);
    this.twins = earlierTwins(search.problem);
    this.hasOneSpeed = !featuresOf(search.problem).includes("different-speeds");
  }

  /** Offers plans until none is left below the target. */
  *exhaust(target: () => number): Steps<void> {
    for (let isDone = false; !isDone; ) isDone = yield* this.sweep(target);
  }

  /** Gives up, and returns false, if the target moves in a way that outdates the servers that prefixes have taken. */
  private *sweep(target: () => number): Steps<boolean> {
    const { search, preferred } = this;
    const { problem } = search;
    let limits = this.limitsFor(target());
    const began = { target: target(), limits };
    const prefix = new Prefix(problem, this.twins, limits.period, search);
    const table = new PrefixTable(problem.rounding / (2 * problem.size));
    const stack = [this.open(prefix, limits)];
    while (stack.length > 0) {
      if (search.spend(30 + problem.size)) yield;
      if (target() < began.target) {
        if (problem.goal.minimize === "period" || began.limits.latency.most === Infinity) return false;
        limits = this.limitsFor(target());
      }
      const frame = stack[stack.length - 1];
      while (frame.next < frame.end && !prefix.isReady(preferred[frame.next])) frame.next++;
      if (frame.next === frame.end) {
        // After a failure by a hair, a prefix that looks no better may still succeed.
        if (frame.closeCalls === this.closeCalls)
          table.addNogood(prefix.key, labelOf(prefix, limits, this.hasOneSpeed));
        stack.pop();
        if (stack.length > 0) prefix.pop();
      } else if (prefix.push(preferred[frame.next++])) {
        if (this.isPruned(prefix, limits, table)) prefix.pop();
        else if (prefix.order.length < problem.size) stack.push(this.open(prefix, limits));
        else {
          this.closeCalls++;
          offerChainExactly(search, prefix.order);
          prefix.pop();
        }
      }
    }
    return true;
  }

  private open(prefix: Prefix, limits: Limits): Frame {
    const { closeCalls } = this;
    const { problem } = this.search;
    const forced = this.preferred.findIndex((i) => prefix.isReady(i) && goesNext(problem, prefix, limits, i));
    return forced < 0 ? { next: 0, end: problem.size, closeCalls } : { next: forced, end: forced + 1, closeCalls };
  }

  private isPruned(prefix: Prefix, limits: Limits, table: PrefixTable): boolean {
    const { search, bounds } = this;
    const { problem } = search;
    const { key, logVolume } = prefix;
    const countsLatency = limits.latency.most < Infinity;
    search.spend(60 + 12 * problem.size);
    const suffix = table.suffix(key, () => {
      search.spend(200 + (countsLatency ? 100 : 25) * problem.size);
      const rest = this.preferred.filter((service) => !prefix.has(service));
      return bounds.suffix(rest, countsLatency);
    });
    if (bounds.period(prefix.taken, logVolume, suffix) > limits.period.most) return true;
    const logLatency = countsLatency ? bounds.latency(prefix.loads, logVolume, suffix) : -Infinity;
    if (logLatency > limits.latency.most || table.hasNogood(key, labelOf(prefix, limits, this.hasOneSpeed)))
      return true;
    if (logLatency <= limits.latency.sure) return false;
    this.closeCalls++;
    search.spend(30 * prefix.order.length ** 2);
    return overshoots(problem, prefix, suffix, bounds);
  }
}
