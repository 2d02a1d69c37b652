/** Tells a file's format from its content. It reads no further than it must, so that streams stay streams. */

import { quote } from "@filterplan/model";
import { checkArguments } from "./arguments.js";
import type { Document } from "./document/document.js";
import { jsonDocument, jsonLineDocument } from "./document/json.js";
import { isBlankOrComment, jsonLines, type Line } from "./document/json-lines.js";
import { isClosed } from "./document/json-scan.js";
import { type LogReader, logReaderOf } from "./import/logs.js";
import { fileLimits } from "./limits.js";
import type { Source } from "./options.js";
import { ReadError, type Report } from "./report.js";
import { findCsvTable } from "./table/csv.js";
import { columnFlag } from "./table/header.js";
import { COUNTS, type Layout, TRACE } from "./table/layouts.js";
import { withShares } from "./table/shares.js";
import type { Table } from "./table/table.js";
import { allBytes, openBytes, startsWith } from "./text/bytes.js";
import { decode } from "./text/decode.js";
import { TextStream } from "./text/stream.js";
import { count } from "./words.js";

export type Content =
  | { readonly kind: "documents"; readonly documents: readonly Document[] }
  | { readonly kind: "lines"; readonly first: readonly Line[]; readonly batches: AsyncIterable<readonly Line[]> }
  | { readonly kind: "table"; readonly table: Table }
  | { readonly kind: "log"; readonly read: LogReader };

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const UNREADABLE: readonly [signature: number[], message: string][] = [
  [[0xd0, 0xcf, 0x11, 0xe0], "this is an old .xls workbook, or one with a password. Save it as .xlsx or CSV"],
  [[0x1f, 0x8b], "the file is compressed with gzip. Unpack it first, as with gunzip -c"],
  [[0x28, 0xb5, 0x2f, 0xfd], "the file is compressed with zstd. Unpack it first, as with zstd -dc"],
  [[0x50, 0x41, 0x52, 0x31], "this is a Parquet file. Export it as CSV"],
];

const YAML_KEY = /^[ \t]*(?:- +)?["']?(?:services|servers|plan|stages)["']?\s*:\s*(?:$|[[{#&*!])/;
const YAML_START = /^(?:---|%YAML|\s*- |\s*["']?[\w$-]+["']?\s*:(?:\s|$))/;
const YAML_FLOW = /^\s*[[{][\s[{]*['\p{L}]+\s*:\s/u;

export const MEASUREMENTS = `a table of counts (${COUNTS.usualHeader}), a trace (${TRACE.usualHeader}), datatrove's stats.json or log, Ray Data's stats(), Data-Juicer's log, or Logstash's node statistics`;

/** Gives a source's content to `read`, and lets go of the source afterwards. */
export async function* withContent<T>(
  source: Source,
  layouts: readonly Layout[],
  report: Report,
  read: (content: Content) => AsyncIterable<T>,
): AsyncGenerator<T> {
  checkArguments(source, report.options);
  const settled = async (content: Content): Promise<Content> =>
    content.kind === "table" ? { kind: "table", table: await withShares(content.table, layouts, report) } : content;
  if (typeof source === "string")
    return yield* read(await settled(await textContent(new TextStream(source, report), layouts, report)));
  const bytes = await openBytes(source);
  try {
    for (const [signature, message] of UNREADABLE) if (startsWith(bytes.start, signature)) report.fail({}, message);
    const content = startsWith(bytes.start, ZIP)
      ? await workbookContent(await allBytes(bytes, report), layouts, report)
      : await textContent(new TextStream(decode(bytes, report), report), layouts, report);
    yield* read(await settled(content));
  } finally {
    await bytes.close();
  }
}

/** As `withContent`, for a file that holds one thing. */
export async function readContent<T>(
  source: Source,
  layouts: readonly Layout[],
  report: Report,
  read: (content: Content) => Promise<T>,
): Promise<T> {
  const results = withContent(source, layouts, report, async function* (content) {
    yield await read(content);
  });
  const { value } = await results.next();
  await results.return(undefined);
  return value;
}

/** The documents of JSON, JSON Lines or YAML, all at once. */
export async function documentsIn(content: Content, most: number, report: Report): Promise<readonly Document[]> {
  if (content.kind === "documents") return content.documents;
  if (content.kind !== "lines") return report.fail({}, "this is a log of measurements, which is not wanted here");
  const documents: Document[] = [];
  for await (const batch of content.batches) {
    for (const { text, line } of batch) documents.push(jsonLineDocument(text, line, report));
    if (documents.length > most) report.fail({}, `the file has more than the limit of ${count(most)} lines`);
  }
  return documents;
}

async function workbookContent(archive: Uint8Array, layouts: readonly Layout[], report: Report): Promise<Content> {
  const { findWorkbookTable } = await import("./table/workbook.js");
  const table = findWorkbookTable(archive, layouts, report);
  return table ? { kind: "table", table } : report.fail({}, `no sheet has ${aHeader(layouts)}`);
}

async function textContent(stream: TextStream, layouts: readonly Layout[], report: Report): Promise<Content> {
  const start = await firstLine(stream, report);
  const opening = start.text.trim();
  if (/^\{\s*["}]/.test(opening) && isClosed(opening)) return linesContent(stream);
  const head = await peekLines(stream, start.line - 1, (line) => isInstanceLine(line) || YAML_KEY.test(line));
  const isList = /^\[\s*(?:$|[[{\]"])/.test(opening);
  const isInList = isList && /^\s*\[\s*$|,\s*$/.test(head.at(-2) ?? "");
  if (isInstanceLine(head[head.length - 1]) && !isInList && opening !== "---") return linesContent(stream);
  if (opening.startsWith("{") || isList) {
    if (head.length > 1 && head.slice(-2).every((line) => /^\{.*\}\s*$/.test(line)) && !isList) {
      return linesContent(stream);
    }
    const text = await stream.all();
    if (/\.ya?ml$/i.test(report.options.name ?? "") || YAML_FLOW.test(text.slice(0, 1000)))
      return yamlContent(text, report);
    return { kind: "documents", documents: [jsonDocument(text, report)] };
  }
  if (YAML_KEY.test(head[head.length - 1])) return yamlContent(await stream.all(), report);

  const table = await findCsvTable(stream, layouts, report);
  if (table?.header.isSure) return { kind: "table", table };
  const isWide = table !== undefined && table.header.columns.size > 1;
  // A long trace with a fault in its header is refused for that, and not for its size.
  if (isWide && table.headerPlace.line === start.line && table.separator !== " ") return { kind: "table", table };
  const text = await stream.all();
  const read = logReaderOf(text);
  if (read) return { kind: "log", read };
  if (isWide && (table.header.missing.length === 0 || !YAML_START.test(opening))) return { kind: "table", table };
  if (YAML_START.test(opening) && (table === undefined || /^(-|%)/.test(opening))) {
    // Prose may start as YAML does.
    return yamlContent(text, report).catch((error) => {
      if (!(error instanceof ReadError) || /^\s*(?:- +)?(?:services|servers|stages|id)\s*:/m.test(text)) throw error;
      return report.fail({ line: start.line }, notUnderstood(opening, layouts));
    });
  }
  if (table?.headerPlace.line === start.line && table.header.titles.length > 1) return { kind: "table", table };
  if (text.includes("\0")) report.fail({}, "this is not a text file or an .xlsx workbook");
  return report.fail({ line: start.line }, notUnderstood(opening, layouts));
}

async function firstLine(stream: TextStream, report: Report): Promise<Line> {
  let comment: Line | undefined;
  for (let line = 1; line <= fileLimits.values; line++) {
    const text = await stream.peek(line - 1);
    if (text === undefined) break;
    if (!isBlankOrComment(text)) return { text, line };
    if (text.trim() !== "") comment ??= { text, line };
  }
  return comment ?? report.fail({}, "the file is empty");
}

/** The lines from `start` to the first that settles the format, within the limit. */
async function peekLines(stream: TextStream, start: number, settles: (line: string) => boolean): Promise<string[]> {
  const lines: string[] = [];
  for (let index = start; index < start + fileLimits.headLines; index++) {
    const line = await stream.peek(index);
    if (line === undefined) break;
    if (line.trim() !== "") lines.push(line);
    if (settles(line)) break;
  }
  return lines;
}

/** A whole instance on one line shows JSON Lines, whatever came before it. */
function isInstanceLine(line: string): boolean {
  return /^\s*\{\s*"/.test(line) && line.includes('"services"') && line.trimEnd().endsWith("}") && isClosed(line);
}

async function linesContent(stream: TextStream): Promise<Content> {
  const rest = jsonLines(stream);
  const first: Line[] = (await rest.next()).value;
  async function* batches(): AsyncGenerator<Line[]> {
    yield first;
    yield* rest;
  }
  return { kind: "lines", first, batches: batches() };
}

async function yamlContent(text: string, report: Report): Promise<Content> {
  const { yamlDocuments } = await import("./document/yaml.js");
  const documents = yamlDocuments(text, report);
  return documents.length > 0 ? { kind: "documents", documents } : report.fail({}, "the file is empty");
}

function notUnderstood(opening: string, layouts: readonly Layout[]): string {
  const measured = layouts.includes(COUNTS) ? `. Measurements can be ${MEASUREMENTS}` : "";
  return `expected JSON, YAML, or a table with ${aHeader(layouts)}. The file starts with ${quote(opening)}${measured}`;
}

function aHeader(layouts: readonly Layout[]): string {
  const usual = layouts.map((layout) => `"${layout.usualHeader}"`).join(" or ");
  const flag = columnFlag("TITLE", layouts[0].usualHeader.split(",")[0]);
  return `a header such as ${usual}, within the limit of the first ${fileLimits.headLines} lines. For other titles, say what each is, as in ${flag}`;
}
