import type { Problem } from "@filterplan/model";
import { decreasing } from "./rule.js";

/** The servers that the expanders take under a bound on the period. All times are logarithms. */
export interface Reservation {
  /** The rank of each expander's server, in the order of {@link Expanders.services}. */
  readonly taken: readonly number[];
  /** The ranks left for the filters, fastest first. */
  readonly free: readonly number[];
  /** The largest time of an expander. */
  readonly period: number;
  /** No bound below this one gives an expander a slower server. */
  readonly nextBound: number;
}

/** The services with σ > 1. They hang side by side off the end of the chain, so all of them see the same volume. */
export class Expanders {
  /** By decreasing cost. */
  readonly services: readonly number[];
  /** Their period on the fastest servers: no smaller bound can be met. */
  readonly leastPeriod: number;
  private readonly work: readonly number[];

  constructor(
    private readonly problem: Problem,
    expanders: readonly number[],
    logVolume: number,
  ) {
    this.services = decreasing(expanders, problem.logCost);
    this.work = this.services.map((service) => logVolume + problem.logCost[service]);
    this.leastPeriod = this.work.reduce((most, work, k) => Math.max(most, work - problem.logSpeed[k]), -Infinity);
  }

  /** Gives each in turn the slowest free server that keeps it within `bound`, which is at least `leastPeriod`. */
  reserve(bound: number): Reservation {
    const { size, logSpeed } = this.problem;
    const taken: number[] = [];
    // A server that suffices for one expander suffices for the cheaper ones, so the candidates form a stack.
    const free: number[] = [];
    let [next, period, nextBound] = [0, -Infinity, Infinity];
    for (const work of this.work) {
      while (next < size && work - logSpeed[next] <= bound) free.push(next++);
      if (next < size) nextBound = Math.min(nextBound, work - logSpeed[next]);
      const rank = free.pop() as number;
      taken.push(rank);
      period = Math.max(period, work - logSpeed[rank]);
    }
    while (next < size) free.push(next++);
    return { taken, free, period, nextBound };
  }
}
