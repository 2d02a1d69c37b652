import { describeIssue, type Instance, quote } from "@filterplan/model";
import { type Content, MEASUREMENTS, readContent, withContent } from "./content.js";
import { type Document, isRecord, itemsOf } from "./document/document.js";
import { instanceInDocument } from "./document/instance.js";
import { jsonLineDocument } from "./document/json.js";
import type { Line } from "./document/json-lines.js";
import { measuredInstance } from "./import/measurements.js";
import type { ReadOptions, Source } from "./options.js";
import { ReadError, Report } from "./report.js";
import { COUNTS, SERVICES, TRACE } from "./table/layouts.js";
import { findListTable } from "./table/records.js";
import { instanceInTable } from "./table/services.js";
import { checkInstance, type Unchecked } from "./unchecked.js";

/** An instance of a file or a batch, or the fault of one member of a batch. Test `"instance" in item`. */
export type InstanceItem =
  | {
      /** Its line, in JSON Lines. */
      readonly line?: number;
      readonly instance: Instance;
    }
  | {
      /** The line where the bad member starts. */
      readonly line: number;
      /** Its faults on one line, without the file and the line. */
      readonly reason: string;
      readonly error: ReadError;
    };

/** Counts come first: beside the items in and out, a time is a total and not a cost. */
const LAYOUTS = [COUNTS, SERVICES, TRACE];

/**
 * Reads the instances of a file: JSON, YAML, CSV or `.xlsx`, any measurements that {@link importMeasurements} takes, or
 * a batch. A batch is JSON Lines, a JSON list or several YAML documents. The items of JSON Lines come as the lines
 * arrive. A bad member of a batch is an item of its own, and the rest are still read.
 * @throws {@link ReadError} if the file as a whole cannot be read, or its only instance is bad.
 */
export function readInstances(source: Source, options: ReadOptions = {}): AsyncGenerator<InstanceItem> {
  const report = new Report(options);
  return withContent(source, LAYOUTS, report, (content) => itemsIn(content, report));
}

/**
 * Reads a file that holds one instance, in any form that {@link readInstances} takes.
 * @throws {@link ReadError} with every fault that it finds.
 */
export async function readInstance(source: Source, options: ReadOptions = {}): Promise<Instance> {
  let instance: Instance | undefined;
  for await (const item of readInstances(source, options)) {
    if ("error" in item) throw item.error;
    if (instance)
      new Report(options).fail({ line: item.line }, "a second instance starts here, but only one is wanted");
    instance = item.instance;
  }
  return instance as Instance;
}

/**
 * Makes an instance from measurements: a table of counts, a trace, or the statistics of datatrove, Ray Data, Data-Juicer
 * or Logstash. Costs are in seconds.
 * The written order is kept as precedence, unless `options.free` frees steps.
 * @throws {@link ReadError} with every fault that it finds.
 */
export function importMeasurements(source: Source, options: ReadOptions = {}): Promise<Instance> {
  const report = new Report(options);
  return readContent(source, LAYOUTS, report, async (content) => {
    const measured = await measuredInstance(content, report);
    if (measured) return checkInstance(measured, report);
    return report.fail(
      {},
      `expected measurements: ${MEASUREMENTS}. A file of services needs no import: solve it as it is`,
    );
  });
}

async function* itemsIn(content: Content, report: Report): AsyncGenerator<InstanceItem> {
  const measured = await measuredInstance(content, report);
  if (measured) return yield { instance: await checkInstance(measured, report) };
  if (report.options.free?.length) report.warn({}, '--free applies to measurements only. In an instance, edit "after"');
  if (content.kind === "table") yield { instance: await finish(await instanceInTable(content.table, report), report) };
  if (content.kind === "lines") yield* itemsInLines(content.batches, report.options);
  if (content.kind === "documents") yield* itemsInDocuments(content.documents, report);
}

async function* itemsInDocuments(documents: readonly Document[], report: Report): AsyncGenerator<InstanceItem> {
  const [{ value }] = documents;
  const isList = documents.length === 1 && Array.isArray(value);
  const isBatch = isList && value.some((item) => isRecord(item) && "services" in item);
  const table = isList && !isBatch && findListTable(value, [SERVICES], report);
  if (table) return yield { instance: await finish(await instanceInTable(table, report), report) };
  const members = isBatch ? itemsOf(documents[0]) : documents;
  for (const [index, member] of members.entries()) {
    const outcome = await attempt(() => member, report.options);
    if (!(outcome instanceof ReadError)) yield { instance: outcome };
    else if (members.length === 1) throw outcome;
    else yield failure((await member.locator())([]) ?? index + 1, outcome);
  }
}

async function* itemsInLines(
  batches: AsyncIterable<readonly Line[]>,
  options: ReadOptions,
): AsyncGenerator<InstanceItem> {
  // One line alone is a JSON file, whose faults are thrown. So a bad first line waits to see if a second follows.
  let isBatch = /\.(jsonl|ndjson)$/i.test(options.name ?? "");
  let held: { line: number; error: ReadError } | undefined;
  for await (const batch of batches) {
    for (const { text, line } of batch) {
      if (held) yield failure(held.line, held.error);
      held = undefined;
      const outcome = await attempt((report) => jsonLineDocument(text, line, report), options);
      if (!(outcome instanceof ReadError)) yield { line, instance: outcome };
      else if (isBatch) yield failure(line, outcome);
      else held = { line, error: outcome };
      isBatch = true;
    }
  }
  if (held) throw held.error;
}

async function attempt(open: (report: Report) => Document, options: ReadOptions): Promise<Instance | ReadError> {
  const report = new Report(options);
  try {
    const document = open(report);
    return await finish(await instanceInDocument(document, report), report, document.line);
  } catch (error) {
    if (error instanceof ReadError) return error;
    throw error;
  }
}

function failure(line: number, error: ReadError): InstanceItem {
  return { line, reason: error.issues.map(describeIssue).join("; "), error };
}

/** Checks an instance that someone wrote, and warns if its selectivities look like percentages without the sign. */
async function finish(unchecked: Unchecked, report: Report, line?: number): Promise<Instance> {
  const instance = await checkInstance(unchecked, report);
  const suspects = instance.services.filter(({ selectivity: { n, d } }) => n > d && n <= 100n * d);
  const large = suspects.find(({ selectivity: { n, d } }) => n > 10n * d);
  if (large && 2 * suspects.length >= instance.services.length) {
    const { id, selectivity } = large;
    const value = Number(selectivity.round(3).toString());
    const meaning = `${quote(id)} is read as giving ${value} items for each one. If you mean ${value}%, write the sign`;
    report.warn({ line }, `the selectivities look like percentages without the sign: ${meaning}`);
  }
  return instance;
}
