/** A table with a row for each step: its time, and enough counts to tell the items in and out. */
import { type Fraction, limits, parseNumber, quote } from "@filterplan/model";
import type { Report } from "../read/report.js";
import { Cells } from "../read/table/cells.js";
import { afterLists, readNames, withoutTotals } from "../read/table/named-rows.js";
import { readForSize, readNeeds } from "../read/table/resources.js";
import { readWhole } from "../read/table/rows.js";
import { assumeNoDrops, readSelectivities } from "../read/table/shares.js";
import type { Row, Table } from "../read/table/table.js";
import { TimeColumn } from "../read/table/time-column.js";
import { secondsIn } from "../read/table/units.js";
import { workerFactors } from "../read/table/workers.js";
import type { Measurements, Step } from "./steps.js";
import { measuredUnit } from "./time-unit.js";

/** Stands in for a bad cell, which has its error already, so that checking can go on. */
const ONE = parseNumber(1);

type Flow = Required<Pick<Step, "itemsIn" | "itemsOut">>;

export async function countsOf(source: Table, report: Report): Promise<Measurements> {
  const { table, rows: allRows } = await readWhole(source, limits.services, report);
  const cells = new Cells(table, allRows, report);
  // A table of what remains starts with a row that has no time: the items before the first step.
  const hasStart =
    allRows.length > 1 && cells.isBlank(allRows[0], "time") && (!cells.column("in") || cells.isBlank(allRows[0], "in"));
  const rows = withoutTotals(table, allRows.slice(Number(hasStart)), report);
  const times = new TimeColumn(cells, "time", rows);
  const unit = secondsIn(measuredUnit(times, cells));
  const ids = readNames(cells, rows);
  const after = afterLists(cells, rows, ids);
  const flows = readFlows(cells, rows, hasStart ? allRows[0] : undefined);
  const needs = readForSize(cells, rows, (each) => readNeeds(each, rows));
  const factors = workerFactors(cells, rows, "time", times, needs);
  const isForOneItem = times.item !== undefined || cells.column("time")?.key === "cost";

  const steps = rows.map((row, index): Step => {
    const { itemsIn, itemsOut } = flows[index];
    const isIdle = itemsIn.n === 0n && cells.isBlank(row, "time");
    const time = isIdle ? itemsIn : (cells.atLeastZero(times.read(row), row, "time") ?? ONE);
    if (itemsIn.n === 0n && (time.n > 0n || itemsOut.n > 0n)) {
      const advice = "Measure a longer run, or leave the step out";
      cells.error(row, "in", `${quote(ids[index])} saw no items, so its cost and selectivity are unknown. ${advice}`);
    }
    const seconds = time
      .mul(unit)
      .mul(factors[index])
      .mul(isForOneItem ? itemsIn : 1);
    const place = { sheet: row.sheet, line: row.line, path: row.path };
    return { id: ids[index], place, itemsIn, itemsOut, seconds, after: after?.[index], needs: needs?.[index] };
  });
  return { origin: "a table of counts", item: times.item ?? "item", steps };
}

/** The items in and out of each row: as it gives them, or from its drops, or from the rows beside it. */
function readFlows(cells: Cells, rows: readonly Row[], start: Row | undefined): Flow[] {
  const has = (field: string) => cells.column(field) !== undefined;
  // A bare title such as `docs` counts what remains if there is a start, and otherwise what a step saw.
  const inField = has("in") ? "in" : has("out") || start ? undefined : "items";
  const outField = has("out") ? "out" : inField ? undefined : "items";
  const ins = rows.map((row) =>
    inField && !(outField && cells.isBlank(row, inField)) ? (cells.items(row, inField) ?? ONE) : undefined,
  );
  const outs = rows.map((row) => (outField ? (cells.items(row, outField) ?? ONE) : undefined));
  const isDerived = !inField || !outField;
  const drops = rows.map((row) =>
    isDerived && has("dropped")
      ? cells.isBlank(row, "dropped")
        ? parseNumber(0)
        : cells.items(row, "dropped")
      : undefined,
  );
  // Beside what remains, a share may be of the start or of the step before, so it is left alone.
  const shares = inField && !outField && !has("dropped") ? readSelectivities(cells, rows) : undefined;
  if (!outField && !has("dropped") && !shares) {
    if (ins.every((items) => items?.equals(ins[0] as Fraction))) assumeNoDrops(cells, rows);
    else
      cells.report.warn(
        cells.table.headerPlace,
        `reading ${quote(cells.column(inField as string)?.title ?? "")} as the items that each step saw, so the last one drops none`,
      );
  }
  let arriving = start && cells.items(start, outField ?? "in");
  return rows.map((row, at) => {
    const [out, dropped] = [outs[at], drops[at]];
    const known = ins[at] ?? (dropped && out?.add(dropped)) ?? arriving;
    if (known === undefined) {
      cells.report.warn(
        row,
        "the items before this step are not counted, so it is taken to drop none. Add a first row with their number and no time",
      );
    }
    const itemsIn = known ?? out ?? ONE;
    if (!out && dropped?.gt(itemsIn)) cells.error(row, "dropped", "more items are dropped than came in");
    arriving = out ?? (dropped && itemsIn.sub(dropped).abs()) ?? shares?.[at]?.mul(itemsIn) ?? ins[at + 1] ?? itemsIn;
    return { itemsIn, itemsOut: arriving };
  });
}
