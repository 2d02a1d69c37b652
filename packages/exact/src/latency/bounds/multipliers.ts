/**
 * The Lagrange multipliers, as one vector. None is negative, and any values give a valid bound.
 *
 * - First, one for each of Hall's conditions: that at most k services need the k fastest servers.
 * - Then some for nesting: that a service that ran before a layer has also run before the next. Each lowers one
 *   service's penalty in one band of thresholds. There is one only where a path has broken that constraint.
 */

export interface Multipliers {
  readonly values: Float64Array;
  /** The key of each nesting multiplier, in the order of `values`. */
  readonly nestings: readonly number[];
}

/** A nesting multiplier is this many times its entry in the vector, so that both kinds move at a like pace. */
export const NESTING_SCALE = 2;

export function nestingKey(band: number, service: number, size: number): number {
  return band * size + service;
}

/** The same multipliers, without those for nesting that are 0. */
export function withoutIdle({ values, nestings }: Multipliers): Multipliers {
  const size = values.length - nestings.length;
  return {
    values: values.filter((value, k) => k < size || value > 0),
    nestings: nestings.filter((_, k) => values[size + k] > 0),
  };
}
