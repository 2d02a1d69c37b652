import { bitLength, type Ratio } from "./ratio.js";

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** A ratio as `mantissa · 2^exponent`, with the mantissa correctly rounded. */
export function split({ n, d }: Ratio): { mantissa: number; exponent: number } {
  if (n === 0n || (n <= SAFE && d <= SAFE)) return { mantissa: Number(n) / Number(d), exponent: 0 };
  const exponent = bitLength(n) - bitLength(d);
  const shift = 72 - exponent;
  const [top, bottom] = shift >= 0 ? [n << BigInt(shift), d] : [n, d << BigInt(-shift)];
  const quotient = top / bottom;
  // The lowest bit records a remainder, so that the one rounding to a double goes the right way.
  return { mantissa: Number(quotient * bottom === top ? quotient : quotient | 1n) / 2 ** 72, exponent };
}

/** The natural logarithm of an exact number of any size: −Infinity for 0. */
export function logOf(value: Ratio): number {
  const { mantissa, exponent } = split(value);
  return Math.abs(exponent) < 1000 ? Math.log(mantissa * 2 ** exponent) : Math.log(mantissa) + exponent * Math.LN2;
}

/** The logarithm of a sum, from the logarithms of its two terms. */
export function logAdd(a: number, b: number): number {
  const larger = Math.max(a, b);
  return Number.isFinite(larger) ? larger + Math.log1p(Math.exp(Math.min(a, b) - larger)) : larger;
}
