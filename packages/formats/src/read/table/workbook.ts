/** `.xlsx`, loaded only when a file needs it. */

import { quote } from "@filterplan/model";
import readWorkbook, { type Sheet } from "read-excel-file/universal";
import { printable } from "../../printable.js";
import { fileLimits } from "../limits.js";
import { ReadError, type Report } from "../report.js";
import { list } from "../words.js";
import { fitsBetter, matchHeader } from "./header.js";
import type { Layout } from "./layouts.js";
import { type Cell, type Table, textOf } from "./table.js";
import { checkedWorkbook } from "./unpack.js";

/** Day 0 of a spreadsheet's calendar. A cell formatted as a duration is a date soon after it. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
const LONGEST_DURATION = 366 * 86_400_000;

/** The table of the first sheet that has a whole header, or else the best that there is. */
export async function findWorkbookTable(
  archive: Uint8Array,
  layouts: readonly Layout[],
  report: Report,
): Promise<Table | undefined> {
  let sheets: Sheet[];
  try {
    sheets = await readWorkbook(checkedWorkbook(archive, report));
  } catch (error) {
    if (error instanceof ReadError) throw error;
    const cause = printable(String((error as Error).message).slice(0, 200));
    report.fail({}, `the workbook is damaged (${cause}). Save it again, or save the table as CSV`);
  }
  let best: Table | undefined;
  const complete: string[] = [];
  for (const sheet of sheets) {
    const table = findSheetTable(sheet, layouts);
    if (table?.header.missing.length === 0) complete.push(sheet.sheet);
    if (table && fitsBetter(table.header, best?.header)) best = table;
  }
  const [first, ...others] = complete;
  if (others.length > 0) report.warn({}, `reading the sheet ${quote(first)}, and ignoring ${list(others)}`);
  return best;
}

function findSheetTable({ sheet, data }: Sheet, layouts: readonly Layout[]): Table | undefined {
  function* rowsFrom(start: number) {
    yield data.slice(start).map((values, index) => ({ sheet, line: start + index + 1, cells: values.map(toCell) }));
  }
  let best: Table | undefined;
  for (const [index, values] of data.slice(0, fileLimits.headLines).entries()) {
    const header = matchHeader(values.map(toCell).map(textOf), layouts);
    if (header && fitsBetter(header, best?.header)) {
      best = { header, headerPlace: { sheet, line: index + 1 }, batches: rowsFrom(index + 1) };
    }
  }
  return best;
}

function toCell(value: unknown): Cell {
  if (typeof value === "number") return value;
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (!(value instanceof Date)) return String(value ?? "");
  if (Number.isNaN(value.getTime())) return "#DATE!";
  const sinceZero = value.getTime() - DAY_ZERO;
  if (sinceZero < 0 || sinceZero > LONGEST_DURATION) return value.toISOString().replace(/(T00:00:00)?\.000Z$/, "");
  return `${Math.floor(sinceZero / 3_600_000)}${value.toISOString().slice(13, 23)}`;
}
