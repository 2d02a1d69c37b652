/** Picks the importer for a file's content. */
import type { Content } from "../read/content.js";
import type { Report } from "../read/report.js";
import { COUNTS, TRACE } from "../read/table/layouts.js";
import { findLinesTable, findListTable } from "../read/table/records.js";
import type { Table } from "../read/table/table.js";
import type { Unchecked } from "../read/unchecked.js";
import { countsOf } from "./counts.js";
import { datatroveLogOf } from "./datatrove-log.js";
import { datatroveStatsOf, isDatatroveStats } from "./datatrove-stats.js";
import { instanceOf, type Measurements } from "./steps.js";
import { traceOf } from "./trace.js";

const LAYOUTS = [COUNTS, TRACE];

/** The instance that measurements give. Any other content gives `undefined`, and is left unread. */
export async function measuredInstance(content: Content, report: Report): Promise<Unchecked | undefined> {
  const measurements = await measurementsOf(content, report);
  return measurements && instanceOf(measurements, report);
}

async function measurementsOf(content: Content, report: Report): Promise<Measurements | undefined> {
  switch (content.kind) {
    case "log":
      return datatroveLogOf(content.text, report);
    case "table":
      return tableMeasurements(content.table, report);
    case "lines":
      return tableMeasurements(findLinesTable(content.first, content.batches, LAYOUTS, report), report);
    case "documents": {
      const [{ value }, ...others] = content.documents;
      if (others.length > 0 || !Array.isArray(value)) return undefined;
      if (isDatatroveStats(value)) return datatroveStatsOf(value, report);
      return tableMeasurements(findListTable(value, LAYOUTS), report);
    }
  }
}

function tableMeasurements(table: Table | undefined, report: Report): Promise<Measurements> | undefined {
  if (table?.header.layout === COUNTS) return countsOf(table, report);
  if (table?.header.layout === TRACE) return traceOf(table, report);
  return undefined;
}
