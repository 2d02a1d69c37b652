import type Fraction from "fraction.js";
import { logOf, split } from "./log.js";
import { divideOut, parseNumber } from "./parse.js";
import { type Ratio, ratio } from "./ratio.js";

/** A value to read: a double, or scientific notation in a string where it is outside the range of a double. */
export type Figure = number | string;

const SMALLEST_NORMAL = 2 ** -1022;

function inRange(value: number): boolean {
  return value >= SMALLEST_NORMAL && value <= Number.MAX_VALUE;
}

export function nearestDouble(value: Ratio): number {
  const { mantissa, exponent } = split(value);
  const half = Math.trunc(exponent / 2);
  return mantissa * 2 ** half * 2 ** (exponent - half);
}

function scientific(mantissa: number, exponent: number, digits: number): string {
  const [lead, carry] = mantissa.toExponential(digits - 1).split("e");
  const power = exponent + Number(carry);
  return `${Number(lead)}e${power < 0 ? "" : "+"}${power}`;
}

/** The figure nearest to an exact number. */
export function figureOf(value: Ratio): Figure {
  const double = nearestDouble(value);
  if (value.n === 0n || inRange(double)) return double;
  const exponent = Math.floor(logOf(value) / Math.LN10);
  const scale = ratio.of(10n ** BigInt(Math.abs(exponent)));
  return scientific(nearestDouble(exponent < 0 ? ratio.times(value, scale) : ratio.over(value, scale)), exponent, 15);
}

/** The figure with this natural logarithm, to the digits that a logarithm carries: 12, or 10 for a large one. */
export function figureOfLog(log: number): Figure {
  if (log === -Infinity) return 0;
  const double = Number(Math.exp(log).toPrecision(12));
  if (inRange(double)) return double;
  const exponent = Math.floor(log / Math.LN10);
  return scientific(Math.exp(log - exponent * Math.LN10), exponent, 10);
}

/** The natural logarithm of a figure. */
export function logOfFigure(figure: Figure): number {
  if (typeof figure === "number") return Math.log(figure);
  const [mantissa, exponent = "0"] = figure.split("e");
  return Math.log(Number(mantissa)) + Number(exponent) * Math.LN10;
}

/**
 * The period, throughput and latency of a result, a baseline or a point of a front, as plain numbers. A value outside
 * the range of a double becomes 0 or Infinity.
 * @category For users
 */
export function numbersOf(values: { readonly period: Figure; readonly latency: Figure }): {
  period: number;
  throughput: number;
  latency: number;
} {
  const period = Number(values.period);
  return { period, throughput: 1 / period, latency: Number(values.latency) };
}

/** `n/d`, or `n` for a whole number. */
export function writeFraction({ n, d }: Fraction): string {
  return d === 1n ? `${n}` : `${n}/${d}`;
}

/** An exact number for a document: a JSON number where that loses nothing, and otherwise a fraction in a string. */
export function writeNumber(value: Fraction): number | string {
  const double = nearestDouble(value);
  if (value.n === 0n || (value.d === 1n && Number.isSafeInteger(double))) return double;
  // Other readers of JSON take a large whole number for the double that it names, so those go into strings.
  const isDecimal = inRange(double) && double < 2 ** 53 && divideOut(divideOut(value.d, 2n, 400)[0], 5n, 400)[0] === 1n;
  return isDecimal && ratio.compare(parseNumber(double), value) === 0 ? double : writeFraction(value);
}
