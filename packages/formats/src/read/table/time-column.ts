import { type Fraction, parseNumber, quote } from "@filterplan/model";
import type { Cells } from "./cells.js";
import { plainCharacters } from "./decimal.js";
import type { Row } from "./table.js";
import { durationParts, rateUnit, SECONDS, type TimeUnit } from "./units.js";

/** A column of times. The unit stands in its title, in every cell, or nowhere. */
export class TimeColumn {
  /** The unit that `read` gives its values in. */
  readonly unit: TimeUnit | undefined;
  /** What the title calls an item, as in `ms/doc`. */
  readonly item: string | undefined;
  /** Whether a number with no unit beside it can be read. */
  readonly takesBareNumbers: boolean;
  readonly #cells: Cells;
  readonly #field: string;

  constructor(cells: Cells, field: string, sample: readonly Row[]) {
    this.#cells = cells;
    this.#field = field;
    const titled = rateUnit(cells.column(field)?.unit ?? "");
    this.unit = titled.time;
    this.item = titled.item;
    for (const row of sample) this.unit ??= durationParts(plainCharacters(cells.text(row, field)))?.[0]?.unit;
    this.takesBareNumbers = this.unit === titled.time;
  }

  read(row: Row): Fraction | undefined {
    const cells = this.#cells;
    const text = plainCharacters(cells.text(row, this.#field));
    const parts = durationParts(text);
    if (parts === undefined) {
      const value = cells.number(row, this.#field);
      return value === undefined || this.takesBareNumbers || value.n === 0n ? value : this.#mixed(row, text);
    }
    if (this.unit === undefined) return this.#mixed(row, text);
    let seconds = parseNumber(0);
    for (const { amount, unit } of parts) {
      const value = cells.numberIn(amount, row, this.#field);
      if (value === undefined) return undefined;
      seconds = seconds.add(value.mul(secondsIn(unit)));
    }
    return seconds.div(secondsIn(this.unit));
  }

  #mixed(row: Row, text: string): undefined {
    const advice = 'Give every cell a unit, or put one in the title, as in "time (ms)"';
    return this.#cells.error(
      row,
      this.#field,
      `only some times have a unit, so ${quote(text)} is ambiguous. ${advice}`,
    );
  }
}

export function secondsIn(unit: TimeUnit): Fraction {
  return parseNumber(SECONDS[unit]);
}
