/**
 * What datatrove's counters mean, from `src/datatrove/utils/stats.py` in huggingface/datatrove.
 *
 * Filters and extractors count `total` and `forwarded`; readers count `documents`; writers count `total` alone. A
 * counter that never fired is absent. Errors and time-outs are neither forwarded nor dropped, so the selectivity is
 * `forwarded / total`.
 */
import { type Fraction, parseNumber } from "@filterplan/model";
import type { Place, Report } from "../read/report.js";
import { list } from "../read/words.js";
import { type Measurements, ratesOf } from "./steps.js";

export const COUNTERS = ["total", "forwarded", "dropped", "documents"] as const;

export interface DatatroveStep {
  /** As in `🔻 - FILTER: 👯 Gopher Repetition`. */
  readonly name: string;
  readonly place: Place;
  readonly counters: Partial<Record<(typeof COUNTERS)[number], Fraction>>;
  /** The step's total time, given how many items it saw; or `undefined` for a step that was not timed. */
  readonly seconds: ((itemsIn: Fraction) => Fraction) | undefined;
}

export function datatroveMeasurements(origin: string, written: readonly DatatroveStep[], report: Report): Measurements {
  const zero = parseNumber(0);
  const ids = distinct(written.map(({ name }) => plainName(name)));
  let arriving = zero;
  const steps = written.map(({ name, place, counters, seconds }, index) => {
    const id = ids[index];
    const itemsIn = counters.total ?? counters.documents ?? arriving;
    const drops = counters.total !== undefined && (counters.dropped !== undefined || /FILTER:|EXTRAC\w*:/.test(name));
    const itemsOut = counters.forwarded ?? (drops ? zero : itemsIn);
    arriving = itemsOut;
    return { id, place, ...ratesOf({ id, itemsIn, itemsOut, seconds: seconds?.(itemsIn) ?? zero }, place, report) };
  });
  const untimed = ids.filter((_, index) => written[index].seconds === undefined);
  if (untimed.length > 0) report.warn({}, `no time was recorded for ${list(untimed)}, so the cost is taken as 0`);
  return { origin, item: "document", steps };
}

/** Drops the kind of step and the pictures before its name. */
function plainName(name: string): string {
  const own = name.replace(/^.{0,16}?\s\p{Pd}\s[\p{Lu} ]+:\s/u, "");
  return (/[\p{L}\p{N}].*/su.exec(own)?.[0] ?? own).trim().normalize("NFC") || "step";
}

/** Numbers the later steps of a name: `Lambda`, `Lambda 2`. */
function distinct(names: readonly string[]): string[] {
  const taken = new Set(names);
  const lastNumber = new Map<string, number>();
  return names.map((name) => {
    let number = (lastNumber.get(name) ?? 0) + 1;
    while (number > 1 && taken.has(`${name} ${number}`)) number++;
    lastNumber.set(name, number);
    return number === 1 ? name : `${name} ${number}`;
  });
}
