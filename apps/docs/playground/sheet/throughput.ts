/** A throughput is typed in the unit that reports give it in: nobody speaks of items a millisecond. */
import { parseThroughput } from "@filterplan/formats";
import { type Fraction, InputError, parseNumber, type Units, writeNumber } from "@filterplan/model";

/** That unit, and what one of it is in the instance's own. */
export function rateUnitOf(units: Units = {}): { label: string; size: Fraction } {
  const { time = "unit of time", item = "item" } = units;
  try {
    const size = parseThroughput("1/s", units);
    if (size.lt(1)) return { label: `${item}/s`, size };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return { label: `${item}/${time}`, size: parseNumber(1) };
}

/** @throws InputError if the cell is no number, and no rate such as `2e6/h`. */
export function throughputOf(cell: string, units?: Units): Fraction {
  const value = parseThroughput(cell, units);
  const namesUnit = /(\/|\sper\s)\s*\p{L}+\s*$/u.test(cell);
  return namesUnit ? value : value.mul(rateUnitOf(units).size);
}

export function throughputCell(throughput: number | string, units?: Units): string {
  return `${writeNumber(parseNumber(throughput).div(rateUnitOf(units).size))}`;
}
