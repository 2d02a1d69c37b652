/** An instance from a table of services: `id,cost,selectivity,after`. */
import { type Fraction, limits, quote } from "@filterplan/model";
import type { Report } from "../report.js";
import { type Unchecked, withoutEmpty } from "../unchecked.js";
import { Cells } from "./cells.js";
import type { Column } from "./header.js";
import { afterLists, readNames, rowLocator, withoutTotal } from "./named-rows.js";
import { readWhole } from "./rows.js";
import type { Row, Table } from "./table.js";
import { TimeColumn } from "./time-column.js";

const PERCENT = /^(%|pct|percent|percentage)$/;
const PLAIN_RATIO = /^(|-|ratio|fraction|share|σ|sigma|out\/in|0[ .–]+1)$/;

export async function instanceInTable(source: Table, report: Report): Promise<Unchecked> {
  const { table, rows: allRows } = await readWhole(source, limits.services, report);
  const rows = withoutTotal(table, allRows, report);
  const cells = new Cells(table, rows, report);
  const costs = new TimeColumn(cells, "cost", rows);
  const { title } = cells.column("cost") as Column;
  if (!/cost/i.test(title) && costs.item === undefined) {
    report.warn(table.headerPlace, `reading ${quote(title)} as the cost: the time for one item, not for all`);
  }
  const ids = readNames(cells, rows, "id");
  const after = afterLists(cells, rows, ids);
  const selectivities = readSelectivities(cells, rows);
  // A bad cell has its error already. With 1 in its place, the model goes on to find the other faults.
  const services = rows.map((row, index) => ({
    id: ids[index],
    cost: costs.read(row) ?? 1,
    selectivity: selectivities[index] ?? 1,
    after: after?.[index] ?? [],
  }));
  const units = withoutEmpty({ time: costs.unit, item: costs.item });
  return {
    input: { ...((units.time ?? units.item) !== undefined && { units }), services },
    locator: rowLocator(cells, rows, "services"),
  };
}

/** Under a title such as `selectivity (%)`, a bare number is a percentage. */
function readSelectivities(cells: Cells, rows: readonly Row[]): (Fraction | undefined)[] {
  const { title, unit } = cells.column("selectivity") as Column;
  const { report, table } = cells;
  const values = rows.map((row) => cells.number(row, "selectivity"));
  const isBare = rows.map((row) => !/[%％]$/.test(cells.text(row, "selectivity")));
  if (!PERCENT.test(unit)) {
    if (!PLAIN_RATIO.test(unit)) {
      report.error(
        table.headerPlace,
        `the unit of ${quote(title)} is not known. Give the share that passes, or use (%)`,
      );
    }
    const unsigned = isBare.includes(false) ? values.findIndex((value, index) => isBare[index] && value?.gt(1)) : -1;
    if (unsigned >= 0) {
      const text = quote(cells.text(rows[unsigned], "selectivity"));
      const reading = `${text} is read as items out for each one in, though other cells are percentages`;
      report.warn(cells.place(rows[unsigned], "selectivity"), `${reading}. If it is one too, write the sign`);
    }
    return values;
  }
  const bare = values.filter((value, index) => isBare[index] && value !== undefined && value.n > 0n) as Fraction[];
  // A workbook stores a cell that shows 40% as 0.4.
  if (2 * bare.filter((value) => value.lte(1)).length > bare.length) {
    const advice = "Write the sign in each cell, or take it out of the title";
    report.error(
      table.headerPlace,
      `${quote(title)} is titled as percentages, but most values are at most 1. ${advice}`,
    );
  }
  return values.map((value, index) => (isBare[index] ? value?.div(100) : value));
}
