import type { Problem, Random } from "@filterplan/model";

/**
 * What a heuristic of section 6 decides. `filters` are the services with σ ≤ 1, in the order written. The expanders
 * are placed for it.
 */
export type Rule = (problem: Problem, filters: readonly number[], random: Random) => Choice;

export interface Choice {
  /** The filters in the order in which they take servers: the first gets the fastest. */
  readonly priority: readonly number[];
  /** The filters in the order of the chain. Default: by increasing cost/speed, which is best for any allocation. */
  readonly chain?: readonly number[];
}

/** The services by increasing key. Ties keep their order. */
export function increasing(services: readonly number[], key: ArrayLike<number>): number[] {
  // The difference of two logarithms of 0 is NaN, which a sort takes for a tie.
  return services.toSorted((a, b) => key[a] - key[b]);
}

/** The services by decreasing key. Ties keep their order. */
export function decreasing(services: readonly number[], key: ArrayLike<number>): number[] {
  return services.toSorted((a, b) => key[b] - key[a]);
}
