import Fraction from "fraction.js";

/**
 * An exact number, at least 0, that need not be in lowest terms. Every `Fraction` of an instance is one.
 * Arithmetic on ratios takes no greatest common divisor, which is what makes long products of fractions slow.
 */
export interface Ratio {
  readonly n: bigint;
  readonly d: bigint;
}

function product(factors: readonly Ratio[], from = 0, to = factors.length): Ratio {
  if (to - from <= 1) return to > from ? factors[from] : { n: 1n, d: 1n };
  const middle = (from + to) >> 1;
  return times(product(factors, from, middle), product(factors, middle, to));
}

function times(a: Ratio, b: Ratio): Ratio {
  return { n: a.n * b.n, d: a.d * b.d };
}

/** Exact arithmetic on {@link Ratio}s. */
export const ratio = {
  zero: { n: 0n, d: 1n } as Ratio,
  one: { n: 1n, d: 1n } as Ratio,
  /** A whole number. */
  of: (whole: number | bigint): Ratio => ({ n: BigInt(whole), d: 1n }),
  times,
  over: (a: Ratio, b: Ratio): Ratio => ({ n: a.n * b.d, d: a.d * b.n }),
  plus: (a: Ratio, b: Ratio): Ratio =>
    a.d === b.d ? { n: a.n + b.n, d: a.d } : { n: a.n * b.d + b.n * a.d, d: a.d * b.d },
  /** The product of many factors, multiplied in a balanced tree. */
  product: (factors: readonly Ratio[]): Ratio => product(factors),
  /** −1, 0 or 1, as `a` is below, equal to or above `b`. */
  compare(a: Ratio, b: Ratio): number {
    const [left, right] = a.d === b.d ? [a.n, b.n] : [a.n * b.d, b.n * a.d];
    return left < right ? -1 : left > right ? 1 : 0;
  },
  /** The same number in lowest terms. */
  toFraction: ({ n, d }: Ratio): Fraction => new Fraction(n, d),
} as const;

export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** A fraction whose parts are known to share no factor, built without looking for one. */
export function coprimeFraction(numerator: bigint, denominator: bigint): Fraction {
  const fraction = new Fraction(numerator);
  fraction.d = denominator;
  return fraction;
}

/** The length of a whole number in bits, or up to three more. */
export function bitLength(whole: bigint): number {
  return whole <= 0xffffffffn ? 32 - Math.clz32(Number(whole)) : whole.toString(16).length * 4;
}
