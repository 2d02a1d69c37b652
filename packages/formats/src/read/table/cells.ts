/** Reads the cells of a table by field. A bad cell is noted in the report, and gives `undefined`. */
import { type Fraction, limits, parseNumber, quote } from "@filterplan/model";
import type { Place, Report } from "../report.js";
import { count } from "../words.js";
import { type DecimalMark, otherMark, plainCharacters, readDecimal, type TwoReadings } from "./decimal.js";
import type { Column } from "./header.js";
import { cleanName } from "./names.js";
import { type Row, type Table, textOf } from "./table.js";
import { durationParts } from "./units.js";

const SCALE = /^(?:[kmb]|mn|bn|thousands?|millions?|billions?|.*000.*|.*10\^.*|%)$/;
/** The usual spellings, which can be read in one way only. */
const PLAIN = /^(?:\d+|0\.\d+|\d+\.(?:\d\d?|\d{4,}))$/;
const LONG = 10n ** 100n;

export class Cells {
  readonly table: Table;
  readonly report: Report;
  readonly #mark: DecimalMark | "both" | undefined;
  readonly #warned = new Set<string>();
  #digits = 0;

  /** The rows of `sample` tell which decimal mark the table uses. */
  constructor(table: Table, sample: readonly Row[], report: Report) {
    this.table = table;
    this.report = report;
    const marks = new Set<DecimalMark>();
    for (const [field, column] of table.header.columns) {
      const { kind } = table.header.layout.fields[field];
      if (kind === "name" || kind === "names" || kind === "flag") continue;
      if ((kind === "count" || kind === "number") && SCALE.test(column.unit)) {
        report.error(table.headerPlace, `the column ${quote(column.title)} is scaled. Write its numbers in full`);
      }
      for (const row of sample) noteMarks(row.cells[column.index], kind === "count", marks);
    }
    const fromDocument = table.separator === undefined && table.headerPlace.sheet === undefined;
    this.#mark = fromDocument ? "." : (report.options.decimal ?? (marks.size > 1 ? "both" : [...marks][0]));
  }

  column(field: string): Column | undefined {
    return this.table.header.columns.get(field);
  }

  place({ sheet, line, path }: Row, field: string): Place {
    const title = this.column(field)?.title;
    return { sheet, line, path: title === undefined ? path : [...(path ?? []), title] };
  }

  error(row: Row, field: string, message: string): undefined {
    this.report.error(this.place(row, field), message);
  }

  text(row: Row, field: string): string {
    const column = this.column(field);
    return column ? textOf(row.cells[column.index]) : "";
  }

  name(row: Row, field: string): string {
    return cleanName(this.text(row, field));
  }

  /** The number that a cell holds, exactly. */
  number(row: Row, field: string): Fraction | undefined {
    const text = this.text(row, field);
    if (text === "") return this.error(row, field, "the cell is empty. Write a number");
    return PLAIN.test(text) || this.isStored(row, field)
      ? this.#parse(text, row, field)
      : this.numberIn(text, row, field);
  }

  /** Whether a workbook stores the cell as a number, which then has no spelling to doubt. */
  isStored(row: Row, field: string): boolean {
    return typeof row.cells[this.column(field)?.index ?? -1] === "number";
  }

  /** A cell's number in the model's syntax, unchecked; or `undefined` if the table leaves it ambiguous. */
  spelledNumber(row: Row, field: string): string | undefined {
    const text = this.text(row, field);
    return PLAIN.test(text) || this.isStored(row, field) ? text : this.#spelled(text, row, field);
  }

  /** The number that is part of a cell's text. */
  numberIn(text: string, row: Row, field: string): Fraction | undefined {
    if (/^\d{4}-\d\d-\d\d|^\d\d?-[a-z]{3}$/i.test(text)) {
      const advice = "A spreadsheet turns a fraction such as 1/3 into a date: write it as =1/3, or as a decimal";
      return this.error(row, field, `${quote(text)} is a date. ${advice}`);
    }
    const sides = plainCharacters(text).split("/", 3);
    const spelled = sides.map((side) => this.#spelled(side.trim(), row, field));
    if (!spelled.includes(undefined)) return this.#parse(spelled.join("/"), row, field);
    const cause = "the mark before the last three digits can be a decimal mark or a thousands separator";
    return this.error(row, field, `${quote(text)} is ambiguous: ${cause}. Give --decimal point or --decimal comma`);
  }

  #spelled(text: string, row: Row, field: string): string | undefined {
    const reading = readDecimal(text);
    if ("text" in reading) return reading.text;
    const mark = this.#mark ?? this.#usualMark(reading, field);
    if (mark === undefined || mark === "both") return undefined;
    if (mark === reading.mark) return reading.asDecimal;
    this.#warnOfThousands(text, reading, row, field);
    return reading.asThousands;
  }

  /** Outside a count, only the table's other numbers speak for thousands, and one cell may be typed the other way. */
  #warnOfThousands(text: string, { asDecimal, asThousands }: TwoReadings, row: Row, field: string): void {
    const isCount = this.table.header.layout.fields[field].kind === "count";
    if (isCount || this.report.options.decimal !== undefined || this.#warned.has(field)) return;
    this.#warned.add(field);
    const reading = `reading ${quote(text)} as ${asThousands}, not ${asDecimal}`;
    const cause = `the other numbers have a decimal ${this.#mark === "," ? "comma" : "point"}`;
    this.report.warn(this.place(row, field), `${reading}, since ${cause}`);
  }

  /** With no other number to go by, a point is decimal, except in a count and in the locales that use semicolons. */
  #usualMark({ mark }: TwoReadings, field: string): DecimalMark | undefined {
    const { separator, header } = this.table;
    const isCount = header.layout.fields[field].kind === "count";
    if (mark === ",") return isCount && separator === "," ? "." : undefined;
    return separator === ";" || isCount ? undefined : ".";
  }

  #parse(text: string, row: Row, field: string): Fraction | undefined {
    let value: Fraction;
    try {
      value = parseNumber(text);
    } catch (error) {
      return this.error(row, field, (error as Error).message);
    }
    // The model has this limit too, but sees the numbers only after the time to write them out is spent.
    if (value.n > LONG || value.d > LONG)
      this.#digits += (value.n.toString(16) + value.d.toString(16)).length * Math.log10(16);
    if (this.#digits > limits.totalDigits) {
      this.report.fail(
        row,
        `the numbers so far take more than the limit of ${count(limits.totalDigits)} digits in all`,
      );
    }
    return value;
  }
}

function noteMarks(cell: string | number | undefined, isCount: boolean, marks: Set<DecimalMark>): void {
  if (typeof cell !== "string" || !/[.,]/.test(cell)) return;
  if (PLAIN.test(cell)) return void marks.add(".");
  const text = plainCharacters(textOf(cell));
  for (const side of durationParts(text)?.map(({ amount }) => amount) ?? text.split("/", 3)) {
    const reading = readDecimal(side.trim());
    if ("text" in reading) {
      if (reading.proves) marks.add(reading.proves);
    } else if (isCount && !reading.asThousands.endsWith("000")) {
      // A count is whole, so the mark in 34.020 separates thousands.
      marks.add(otherMark(reading.mark));
    }
  }
}
