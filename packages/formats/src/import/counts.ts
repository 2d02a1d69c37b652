/** A table with a row a step: items in, items out and total time. */
import { type Fraction, limits, quote } from "@filterplan/model";
import type { Report } from "../read/report.js";
import { Cells } from "../read/table/cells.js";
import { afterLists, readNames, withoutTotal } from "../read/table/named-rows.js";
import { readWhole } from "../read/table/rows.js";
import type { Row, Table } from "../read/table/table.js";
import { secondsIn, TimeColumn } from "../read/table/time-column.js";
import { type Measurements, ratesOf } from "./steps.js";
import { measuredUnit } from "./time-unit.js";

export async function countsOf(source: Table, report: Report): Promise<Measurements> {
  const { table, rows: allRows } = await readWhole(source, limits.services, report);
  const rows = withoutTotal(table, allRows, report);
  const cells = new Cells(table, rows, report);
  const times = new TimeColumn(cells, "time", rows);
  const unit = secondsIn(measuredUnit(times, cells));
  const ids = readNames(cells, rows, "step");
  const after = afterLists(cells, rows, ids);

  function atLeastZero(value: Fraction | undefined, row: Row, field: string): Fraction | undefined {
    if (value === undefined || value.s >= 0n) return value;
    return cells.error(row, field, `${quote(cells.text(row, field))} is negative. It must be at least 0`);
  }
  function items(row: Row, field: string): Fraction | undefined {
    if (!cells.text(row, field).endsWith("%")) return atLeastZero(cells.number(row, field), row, field);
    return cells.error(row, field, `${quote(cells.text(row, field))} is a percentage. Write the number of items`);
  }

  const steps = rows.map((row, index) => {
    const id = ids[index];
    const [itemsIn, itemsOut] = [items(row, "in"), items(row, "out")];
    const time = atLeastZero(times.read(row), row, "time")?.mul(unit);
    // A title such as "ms per item" gives the cost itself.
    const seconds = times.item !== undefined && itemsIn ? time?.mul(itemsIn) : time;
    const rates = ratesOf({ id, itemsIn, itemsOut, seconds }, cells.place(row, "in"), report);
    return { id, place: { sheet: row.sheet, line: row.line, path: row.path }, ...rates, after: after?.[index] };
  });
  return { origin: "a table of counts", item: times.item ?? "item", steps };
}
