import { quote } from "@filterplan/model";
import type { Cells } from "../read/table/cells.js";
import type { TimeColumn } from "../read/table/time-column.js";
import type { TimeUnit } from "../read/table/units.js";

/** The unit of a table's measured times. With none named, it is seconds; one that we do not know is an error. */
export function measuredUnit(times: TimeColumn, cells: Cells): TimeUnit {
  if (times.unit !== undefined) return times.unit;
  const { title = "", unit = "" } = cells.column("time") ?? {};
  const place = cells.table.headerPlace;
  if (unit !== "" && !unit.startsWith("per ")) {
    cells.report.error(place, `the unit of ${quote(title)} is not known. Use ns, us, ms, s, min or h`);
  }
  return "s";
}
