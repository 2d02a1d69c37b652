/** What the readers of engines' logs share. */
import { type Fraction, parseNumber } from "@filterplan/model";
import type { Place } from "../report.js";
import { secondsIn, timeUnit } from "../table/units.js";
import { withoutTerminalCodes } from "../words.js";

/** As Python's humanize counts them. */
const DAYS: Readonly<Record<string, number>> = { month: 30.5, year: 365 };

export class Log {
  readonly text: string;
  #offset = 0;
  #line = 1;

  constructor(text: string) {
    // A notebook shows a string on one line, with its escapes.
    const isEscaped = text.split("\n", 4).length < 4 && text.includes("\\n");
    this.text = withoutTerminalCodes(isEscaped ? text.replaceAll("\\n", "\n").replaceAll("\\t", "\t") : text);
  }

  /** The line of an offset. It counts on from the last one that was asked for. */
  place(offset: number): Place {
    for (; this.#offset < offset; this.#offset++) if (this.text[this.#offset] === "\n") this.#line++;
    while (this.#offset > offset) if (this.text[--this.#offset] === "\n") this.#line--;
    return { line: this.#line };
  }
}

/** The pattern of some words that a terminal may have broken anywhere. */
export function loose(words: string): string {
  return [...squeezed(words)].join(String.raw`\s{0,9}`);
}

export function squeezed(text: string): string {
  return text.replace(/\s+/g, "");
}

/** A duration with its spaces taken out, such as `33.55ms` or `1month,2daysand4seconds`. */
export function secondsOf(text: string): Fraction | undefined {
  let total = parseNumber(0);
  const rest = text.replace(/(\d{1,20}(?:\.\d{1,20})?)([a-zµ]+?)(?:,|and|$)/g, (part, amount, word) => {
    const days = DAYS[word.replace(/s$/, "")];
    const unit = typeof days === "number" ? "d" : timeUnit(word);
    if (unit)
      total = total.add(
        secondsIn(unit)
          .mul(parseNumber(amount))
          .mul(days ?? 1),
      );
    return unit ? "" : part;
  });
  return rest === "" && text !== "" ? total : undefined;
}
