/** What the tables with a row for each service, step or server have in common. */

import { limits, quote } from "@filterplan/model";
import { Report } from "../report.js";
import type { Unchecked } from "../unchecked.js";
import { count } from "../words.js";
import { Cells } from "./cells.js";
import { splitAtBars, splitNames } from "./names.js";
import { type Row, SPREADSHEET_ERROR, type Table } from "./table.js";

const TOTAL = /^(?:(?:grand |sub)?totals?|total général|totale|totaal|sum|summe|gesamt|合計|合计|итого):?$/i;

/** The name of each row. A row with none gets an error, and a name of its own so that checking can go on. */
export function readNames(cells: Cells, rows: readonly Row[], field: string): string[] {
  return rows.map((row, index) => {
    const name = cells.name(row, field);
    if (name === "" || SPREADSHEET_ERROR.test(name)) {
      cells.error(row, field, `the cell ${name === "" ? "is empty" : `holds the error ${name}`}. Write a name`);
      return `(row ${row.line ?? index + 1})`;
    }
    if (/^#\D/.test(name) && cells.column(field)?.index === 0 && cells.table.separator !== undefined) {
      cells.report.warn(row, `${quote(name)} is read as a name, not as a comment. To leave the row out, delete it`);
    }
    return name;
  });
}

/** The names in each row's `after` cell, if the table has that column. */
export function afterLists(cells: Cells, rows: readonly Row[], ids: readonly string[]): string[][] | undefined {
  if (cells.column("after") === undefined) return undefined;
  const known = new Set(ids);
  let precedences = 0;
  return rows.map((row) => {
    const names = splitNames(cells.name(row, "after"), (name) => known.has(name));
    precedences += names.length;
    if (precedences > limits.precedences) {
      cells.report.fail(row, `the table has more than the limit of ${count(limits.precedences)} precedences`);
    }
    return names;
  });
}

/** Leaves out a last row that is named like a total, holds the sum of a column, and has no part in any precedence. */
export function withoutTotal(table: Table, rows: readonly Row[], report: Report): readonly Row[] {
  const [nameField, ...fields] = table.header.columns.keys();
  const last = rows[rows.length - 1];
  const name = new Cells(table, [], new Report({})).text(last, nameField);
  if (rows.length < 2 || !TOTAL.test(name)) return rows;

  const cells = new Cells(table, rows, new Report({ decimal: report.options.decimal }));
  const addsUp = (field: string): boolean => {
    const values = rows.map((row) => Number.parseFloat(cells.spelledNumber(row, field) ?? ""));
    const total = values.pop() as number;
    const sum = values.reduce((left, right) => left + right, 0);
    return sum > 0 && Math.abs(total - sum) <= 0.005 * sum;
  };
  const hasPrecedence =
    splitNames(cells.text(last, "after"), () => false).length > 0 ||
    rows.some((row) => splitAtBars(cells.text(row, "after")).includes(name));
  if (hasPrecedence) return rows;
  if (fields.some(addsUp) && (rows.length > 2 || /total/i.test(name))) {
    report.warn(last, `ignoring the row ${quote(name)}, which adds up the rows above it`);
    return rows.slice(0, -1);
  }
  if (/total/i.test(name)) report.warn(last, `${quote(name)} is read like any other row. If it is a total, delete it`);
  return rows;
}

/** Finds the cell of a path such as `services[2].cost`. */
export function rowLocator(cells: Cells, rows: readonly Row[], listKey: string): Unchecked["locator"] {
  return async () => (path) => {
    const [key, index, field] = path;
    if (key !== listKey) return { path };
    return typeof index === "number" ? cells.place(rows[index], String(field)) : {};
  };
}
