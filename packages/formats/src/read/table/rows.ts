/** Tells the rows that hold data from the others that spreadsheets have: empty rows, comments and units. */

import { quote } from "@filterplan/model";
import type { Report } from "../report.js";
import { findUndecodable, UNDECODABLE } from "../text/decode.js";
import { count } from "../words.js";
import { type Column, checkHeader, type Header } from "./header.js";
import { type Row, type Table, textOf } from "./table.js";
import { rateUnit } from "./units.js";

/** A table that is read whole. */
export interface WholeTable {
  readonly table: Table;
  readonly rows: readonly Row[];
}

/** Checks the header, and gives the rows that hold data. */
export async function* dataRows(table: Table, report: Report): AsyncGenerator<Row[]> {
  const { header } = table;
  checkHeader(header, table.headerPlace, report);
  const unnamed = new Set(header.titles.flatMap((title, index) => (title === "" ? [index] : [])));
  const [{ index: nameIndex, title: nameTitle }] = header.columns.values();

  function holdsData(row: Row): boolean {
    const { cells } = row;
    const name = textOf(cells[nameIndex]);
    if (name === "" && cells.every((cell) => textOf(cell) === "" || cell === "\x1a")) return false;
    if (name === nameTitle && header.titles.every((title, index) => textOf(cells[index]) === title)) return false;
    if (table.separator !== undefined && isDecoration(row, header)) return false;
    for (const index of unnamed) {
      if (textOf(cells[index]) === "") continue;
      unnamed.delete(index);
      report.warn(table.headerPlace, `ignoring column ${index + 1}, which has no title`);
    }
    if (cells.length > header.titles.length && overflows(row, header)) {
      const advice = `Put quotes around a cell that holds ${quote(table.separator ?? "")}, and | between names`;
      report.error(row, `this row has ${cells.length} cells, but the header has ${header.titles.length}. ${advice}`);
      return false;
    }
    for (const { index, title } of header.columns.values()) {
      const cell = cells[index];
      if (typeof cell === "string" && findUndecodable(cell) >= 0) report.error({ ...row, path: [title] }, UNDECODABLE);
    }
    return true;
  }

  for await (const batch of table.batches) yield batch.filter(holdsData);
}

/** Reads all of a table's data, with the units of a row under the header. */
export async function readWhole(table: Table, mostRows: number, report: Report): Promise<WholeTable> {
  const rows: Row[] = [];
  for await (const batch of dataRows(table, report)) {
    for (const row of batch) rows.push(row);
    if (rows.length > mostRows + 2) report.fail({}, `the table has more than the limit of ${count(mostRows)} rows`);
  }
  const header = rows.length > 0 ? withUnitsRow(table.header, rows[0]) : undefined;
  if (header) rows.shift();
  if (rows.length === 0) report.fail(table.headerPlace, "the table has a header, but no rows");
  return { table: header ? { ...table, header } : table, rows };
}

/** A comment with nothing beside it, or the rule under the header of a Markdown table. */
function isDecoration({ cells }: Row, header: Header): boolean {
  const first = textOf(cells[0]);
  if (first.startsWith("#"))
    return cells.length === 1 || (header.layout.name !== "plan" && !/\d/.test(cells.slice(1).join("")));
  return (first === "" || first.includes("--")) && cells.every((cell) => /^(:?-{2,}:?)?$/.test(textOf(cell)));
}

/**
 * An unquoted `1,5` pushes the later cells to the right. That shows past the last column, or, if the row ended in an
 * empty cell, as a number in a last column that nothing reads.
 */
function overflows({ cells }: Row, { titles, columns }: Header): boolean {
  if (cells.slice(titles.length).some((cell) => textOf(cell) !== "")) return true;
  const last = titles.length - 1;
  return /^[\d.]+$/.test(textOf(cells[last])) && ![...columns.values()].some(({ index }) => index === last);
}

/** The header with the units of a row such as `,ms,%`, if the row is one. */
function withUnitsRow(header: Header, row: Row): Header | undefined {
  const columns = new Map<string, Column>();
  let hasUnit = false;
  for (const [name, column] of header.columns) {
    const { kind } = header.layout.fields[name];
    const text = textOf(row.cells[column.index]);
    const unit = text.replace(/^[([](.*)[)\]]$/, "$1").toLowerCase();
    const isUnit = (kind === "time" && rateUnit(unit).time !== undefined) || (kind === "ratio" && unit === "%");
    if (!isUnit && (kind === "name" ? !/^-?$/.test(text) : /\d/.test(text))) return undefined;
    hasUnit ||= isUnit;
    columns.set(name, kind === "name" || /^-?$/.test(unit) ? column : { ...column, unit });
  }
  return hasUnit ? { ...header, columns } : undefined;
}
