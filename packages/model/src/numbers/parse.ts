import Fraction from "fraction.js";
import { InputError, quote } from "../errors.js";
import { limits } from "../limits.js";
import { coprimeFraction } from "./ratio.js";

/** A number as a program or a file gives it. `0.1` is one tenth, and so are `"1/10"`, `"1e-1"` and `"10%"`. */
export type NumberInput = number | bigint | string | Fraction;

const SHORT_DECIMAL = /^\d{1,7}(?:\.\d{1,8})?$/;
const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/**
 * Reads a number exactly. A double stands for the shortest decimal that prints it.
 * @throws {@link InputError} if it is not a number, or has more digits than {@link limits} allow.
 * @category For users
 */
export function parseNumber(input: NumberInput): Fraction {
  if (typeof input === "number" && Number.isSafeInteger(input)) return new Fraction(BigInt(input));
  if (typeof input === "string" || typeof input === "number") return parseText(String(input).trim());
  if (typeof input === "bigint") return new Fraction(input);
  if (input instanceof Fraction) return input;
  // A fraction from another copy of fraction.js, or one that has passed through a structured clone.
  const { s, n, d } = Object(input) as Partial<Fraction>;
  if (typeof n === "bigint" && typeof d === "bigint" && d > 0n) return new Fraction(s === -1n ? -n : n, d);
  throw new InputError(input === undefined ? "a number is missing" : `expected a number, such as 0.25, "1/3" or "5%"`);
}

function parseText(text: string): Fraction {
  if (SHORT_DECIMAL.test(text)) return parseShortDecimal(text);
  if (text.endsWith("%")) return parseDecimal(text.slice(0, -1).trimEnd(), -2, text);
  const slash = text.indexOf("/");
  if (slash < 0) return parseDecimal(text, 0, text);
  const numerator = parseDecimal(text.slice(0, slash).trimEnd(), 0, text);
  const denominator = parseDecimal(text.slice(slash + 1).trimStart(), 0, text);
  if (denominator.n === 0n) throw new InputError(`${quote(text)} divides by zero`);
  return numerator.div(denominator);
}

/** The common case, in which doubles hold both parts exactly. */
function parseShortDecimal(text: string): Fraction {
  const point = text.indexOf(".");
  if (point < 0) return new Fraction(BigInt(text));
  const denominator = 10 ** (text.length - point - 1);
  const numerator = Number(text.replace(".", ""));
  let common = 1;
  for (const prime of [2, 5]) {
    while (denominator % (common * prime) === 0 && numerator % (common * prime) === 0) common *= prime;
  }
  return coprimeFraction(BigInt(numerator / common), BigInt(denominator / common));
}

/** Reads `text · 10^shift`. `whole` is the text to show in an error. */
function parseDecimal(text: string, shift: number, whole: string): Fraction {
  const [, sign, before = "", after = "", power = "0"] = DECIMAL.exec(text) ?? [];
  const digits = before + after;
  if (digits === "") throw new InputError(`${quote(whole)} is not a number; write it as 0.25, 1/3, 2e-6 or 5%`);
  const exponent = Number(power) - after.length + shift;
  if (digits.length + Math.max(exponent, 0) > limits.digits || -exponent > limits.digits) {
    throw new InputError(`${quote(whole)} takes more than the limit of ${limits.digits} digits to write out`);
  }
  const mantissa = BigInt(sign + digits);
  if (exponent >= 0 || mantissa === 0n) return new Fraction(mantissa * 10n ** BigInt(Math.max(exponent, 0)));
  const [odd, twos] = divideOut(mantissa, 2n, -exponent);
  const [numerator, fives] = divideOut(odd, 5n, -exponent);
  return coprimeFraction(numerator, (5n ** BigInt(-exponent - fives)) << BigInt(-exponent - twos));
}

/** Divides by `prime` as often as it goes, `most` times at most. Returns what is left, and how often it went. */
export function divideOut(whole: bigint, prime: bigint, most: number): [rest: bigint, times: number] {
  let [rest, times] = [whole, 0];
  for (; times < most && rest % prime === 0n; times++) rest /= prime;
  return [rest, times];
}
