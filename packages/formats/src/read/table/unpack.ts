/** Unpacks a workbook within the limits, before the workbook library sees it. */
import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from "fflate";
import { fileLimits, tooLarge } from "../limits.js";
import type { Report } from "../report.js";
import { joinBytes } from "../text/bytes.js";
import { count } from "../words.js";

/** Deflate expands at most about a thousandfold, so a step gives no more than 16 MB. */
const STEP = 1 << 14;

/** The same workbook, uncompressed, with errors and formulas that have no value turned into text. */
export function checkedWorkbook(archive: Uint8Array, report: Report): ArrayBuffer {
  const parts = unpack(archive, report);
  if (!Object.keys(parts).some((name) => name.endsWith("workbook.xml"))) {
    report.fail({}, "this is a zip archive, but not a whole .xlsx workbook. Unpack it, or save it as .xlsx or CSV");
  }
  let cells = 0;
  for (const [name, bytes] of Object.entries(parts)) {
    if (!name.includes("worksheets/") || !name.endsWith(".xml")) continue;
    const sheet = strFromU8(bytes);
    cells += usedArea(sheet);
    if (cells > fileLimits.cells) {
      report.fail({}, `the sheets span more than the limit of ${count(fileLimits.cells)} cells. Save the table as CSV`);
    }
    parts[name] = strToU8(withVisibleErrors(sheet));
  }
  return zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
}

/** Counts the bytes as they come out, since the sizes that an archive declares may be false. */
function unpack(archive: Uint8Array, report: Report): Record<string, Uint8Array> {
  const parts: Record<string, Uint8Array> = {};
  let size = 0;
  const unzip = new Unzip((file) => {
    if (!/\.(xml|rels)$/.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, final) => {
      if (error) throw error;
      size += chunk.length;
      chunks.push(chunk);
      if (final) parts[file.name] = joinBytes(chunks.splice(0));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < archive.length; at += STEP) {
    unzip.push(archive.subarray(at, at + STEP), at + STEP >= archive.length);
    if (size > fileLimits.bytes) report.fail({}, `${tooLarge("the workbook, unpacked,")}. Save the table as CSV`);
  }
  return parts;
}

/** The library fills the whole rectangle from A1 to the last row and the last column that holds a value. */
function usedArea(sheet: string): number {
  let rows = 0;
  let columns = 1;
  for (const [, letters, digits, isEmpty] of sheet.matchAll(
    /\sr\s*=\s*["']([A-Za-z]*)([^"']{0,20})["'](?=[^<>]{0,200}?(\/?)>|)/g,
  )) {
    rows = Math.max(rows, Number(digits) || 0);
    if (isEmpty) continue;
    const column = [...letters.toUpperCase()].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
    columns = Math.max(columns, column);
  }
  return rows * columns;
}

/** The library reads `#REF!`, and a formula that was never calculated, as an empty cell, which could pass unnoticed. */
function withVisibleErrors(sheet: string): string {
  return sheet
    .replaceAll(' t="e"', ' t="str"')
    .replace(
      /<c (r="\w+")(?: s="\d+")?(?: t="n")?><f[^<>]*>[^<]*<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      '<c $1 t="str"><v>#UNCALCULATED!</v></c>',
    );
}
