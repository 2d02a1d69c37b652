import type { Goal } from "@filterplan/model";

/**
 * A reduction from RN3DM, for a vector of n entries. Every cost, speed and selectivity is a power of one base, so a
 * construction gives exponents, and its size is known before any number is built. Indices count from 1.
 */
export interface Construction {
  readonly base: bigint;
  /** Service i, whose entry is A[i], costs `base ** costExponent(A[i], i)`. */
  costExponent(entry: number, i: number): number;
  /** Server i has the speed `base ** speedExponent(i)`. */
  speedExponent(i: number): number;
  /** Every service has the selectivity `1 / base ** filterExponent`. */
  readonly filterExponent: number;
  readonly minimize: Goal["minimize"];
  readonly shape: "any" | "chain";
  /** Some plan has a value of at most this exactly when the answer is yes. */
  threshold(): bigint;
}
