import { InputError, limits, logOf, ratio } from "@filterplan/model";
import type { Construction } from "./construction.js";

/** Refuses a reduction whose numbers would pass the model's limits. It builds none of them. */
export function checkSize(vector: readonly number[], construction: Construction): void {
  const digitsOfBase = logOf(ratio.of(construction.base)) / Math.LN10;
  // The threshold is no longer than the fastest speed, so that stands for it.
  const exponents = [construction.speedExponent(vector.length)];
  for (const [i, entry] of vector.entries()) {
    exponents.push(
      construction.costExponent(entry, i + 1),
      construction.speedExponent(i + 1),
      construction.filterExponent,
    );
  }
  // Two more for each number: the rounding, and the 1 above or below the bar.
  const digits = exponents.map((exponent) => Math.floor(exponent * digitsOfBase) + 2);
  const longest = digits.reduce((most, count) => Math.max(most, count));
  const total = digits.reduce((sum, count) => sum + count);
  if (longest > limits.digits) throw tooLarge(`a number of about ${longest} digits`, limits.digits);
  if (total > limits.totalDigits) throw tooLarge(`about ${total} digits in all`, limits.totalDigits);
}

function tooLarge(need: string, limit: number): InputError {
  return new InputError(
    `the instance would need ${need}, and the limit is ${limit}; use a shorter vector or, for a gap, a smaller factor`,
  );
}
