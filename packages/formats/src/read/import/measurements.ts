/** Picks the importer for a file's content. */
import type { Content } from "../content.js";
import { parseJson } from "../document/json.js";
import type { Report } from "../report.js";
import { matchHeader } from "../table/header.js";
import { COUNTS, SERVICES, TRACE } from "../table/layouts.js";
import { findLinesTable, findListTable } from "../table/records.js";
import { peekRow, type Table, textOf } from "../table/table.js";
import type { Unchecked } from "../unchecked.js";
import { countsOf } from "./counts.js";
import { datatroveStatsOf, isDatatroveStats } from "./datatrove-stats.js";
import { instanceOf } from "./instance.js";
import { logstashPipelines, logstashStatsOf } from "./logstash.js";
import type { Measurements } from "./steps.js";
import { traceOf } from "./trace.js";

const LAYOUTS = [COUNTS, SERVICES, TRACE];

/** The instance that measurements give. Any other content gives `undefined`, and is left unread. */
export async function measuredInstance(content: Content, report: Report): Promise<Unchecked | undefined> {
  const measurements = await measurementsOf(content, report);
  return measurements && instanceOf(measurements, report);
}

async function measurementsOf(content: Content, report: Report): Promise<Measurements | undefined> {
  switch (content.kind) {
    case "log":
      return content.read(report);
    case "table":
      return tableMeasurements(content.table, report);
    case "lines": {
      const [{ text, line }] = content.first;
      // Logstash answers on one line unless it is asked to be pretty.
      const isNode = /"pipelines?"\s*:\s*\{/.test(text) && !text.includes('"services"');
      if (isNode) return documentMeasurements(parseJson(text, line, report), report);
      return tableMeasurements(findLinesTable(content.first, content.batches, LAYOUTS, report), report);
    }
    case "documents":
      return content.documents.length > 1 ? undefined : documentMeasurements(content.documents[0].value, report);
  }
}

async function documentMeasurements(value: unknown, report: Report): Promise<Measurements | undefined> {
  if (isDatatroveStats(value)) return datatroveStatsOf(value, report);
  if (Array.isArray(value)) return tableMeasurements(findListTable(value, LAYOUTS, report), report);
  const pipelines = logstashPipelines(value);
  return pipelines.length > 0 ? logstashStatsOf(pipelines, report) : undefined;
}

async function tableMeasurements(table: Table | undefined, report: Report): Promise<Measurements | undefined> {
  if (table?.header.layout === COUNTS) return countsOf(table, report);
  if (table?.header.layout !== TRACE) return undefined;
  // `step,kept,seconds` is the header of a trace, and of a table of what remains. The first cell tells which.
  const { row, table: whole } = await peekRow(table);
  const first = textOf(row?.cells[table.header.columns.get("passed")?.index ?? -1]);
  const counts =
    /^[~≈]?\d/.test(first) && !/^[01](\.0)?$/.test(first) && matchHeader(table.header.titles, [COUNTS], report.options);
  const isCounts = counts && counts.missing.length === 0 && !table.header.columns.has("item");
  return isCounts ? countsOf({ ...whole, header: counts }, report) : traceOf(whole, report);
}
