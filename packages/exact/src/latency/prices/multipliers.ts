/**
 * The multipliers of the price bound, as one vector. None is negative, and any values give a valid bound.
 *
 * - First, a premium for each server: how much more it costs than the next slower one. These price Hall's conditions.
 * - Then some rebates. A rebate lowers one service's price in one band of thresholds. It prices the rule that a service
 *   that ran before a layer has also run before the next. There is one only where a path has broken that rule.
 */

export interface Multipliers {
  readonly values: Float64Array;
  /** The key of each rebate, in the order of `values`. */
  readonly rebates: readonly number[];
}

/** A rebate is this many times its entry in the vector, so that rebates and premiums move at a like pace. */
export const REBATE_SCALE = 2;

export function noMultipliers(size: number): Multipliers {
  return { values: new Float64Array(size), rebates: [] };
}

export function rebateKey(band: number, service: number, size: number): number {
  return band * size + service;
}

/** The same multipliers, without the rebates of 0. */
export function withoutIdle({ values, rebates }: Multipliers): Multipliers {
  const size = values.length - rebates.length;
  return {
    values: values.filter((value, k) => k < size || value > 0),
    rebates: rebates.filter((_, k) => values[size + k] > 0),
  };
}
