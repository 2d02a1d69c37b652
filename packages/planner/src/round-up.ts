import { type Fraction, logOf, parseNumber, type Ratio, ratio } from "@filterplan/model";

const DIGITS = 5;

/** A value rounded up to five significant digits: a bound that a user can type, and that the value meets. */
export function roundUp(value: Ratio): Fraction {
  if (value.n === 0n) return parseNumber(0);
  const exponent = Math.floor(logOf(value) / Math.LN10) + 1 - DIGITS;
  const power = 10n ** BigInt(Math.abs(exponent));
  const unit = exponent < 0 ? { n: 1n, d: power } : ratio.of(power);
  const { n, d } = ratio.over(value, unit);
  return ratio.toFraction(ratio.times(ratio.of((n + d - 1n) / d), unit));
}
