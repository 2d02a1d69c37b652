/** Unpacks a workbook within the limits, before the workbook library sees it. */
import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from "fflate";
import { fileLimits, tooLarge } from "../limits.js";
import type { Report } from "../report.js";
import { joinBytes } from "../text/bytes.js";
import { count } from "../words.js";

/** Deflate expands at most about a thousandfold, so a step gives no more than 16 MB. */
const STEP = 1 << 14;
/** A formula of a number whose saved value is absent, or 0. */
const EMPTY_FORMULA = /<c (r="\w+")(?: s="\d+")?(?: t="n")?><f[^<>]*>[^<]*<\/f>(?:<v ?\/>|<v>(0?)<\/v>)?<\/c>/g;
/** The `r` attribute of a row or a cell, and whether its tag closes at once. */
const REFERENCE = /\sr\s*=\s*["']([A-Za-z]*)([^"']{0,20})["'](?=[^<>]{0,200}?(\/?)>|)/g;

/** The same workbook, uncompressed, with errors and formulas that have no value turned into text. */
export function checkedWorkbook(archive: Uint8Array, report: Report): ArrayBuffer {
  const parts = unpack(archive, report);
  const index = Object.keys(parts).find((name) => name.endsWith("workbook.xml"));
  if (index === undefined) {
    report.fail({}, "this is a zip archive, but not a whole .xlsx workbook. Unpack it, or save it as .xlsx or CSV");
  }
  // A program that writes formulas without calculating them may save 0, and ask for a calculation on opening.
  const zeroIsNoValue = /fullCalcOnLoad="(1|true)"/.test(strFromU8(parts[index]));
  const used = { filled: 0, spanned: 0 };
  for (const [name, bytes] of Object.entries(parts)) {
    if (!name.endsWith(".xml")) continue;
    const xml = strFromU8(bytes);
    if (!xml.includes("sheetData")) continue;
    countCells(xml, used, report);
    parts[name] = strToU8(withVisibleErrors(xml, zeroIsNoValue));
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

/** Adds a sheet to the counts. The library fills the whole rectangle from A1 to the last cell, so that counts too. */
function countCells(sheet: string, used: { filled: number; spanned: number }, report: Report): void {
  const refuse = (limit: number, cells: string) =>
    report.fail({}, `the sheets have more than the limit of ${count(limit)} ${cells}. Save the table as CSV`);
  let rows = 0;
  let columns = 1;
  for (const [, letters, digits, isEmpty] of sheet.matchAll(REFERENCE)) {
    rows = Math.max(rows, Number(digits) || 0);
    if (letters !== "" && !isEmpty) {
      columns = Math.max(columns, columnNumber(letters));
      if (++used.filled > fileLimits.filledCells) refuse(fileLimits.filledCells, "filled cells");
    }
    if (used.spanned + rows * columns > fileLimits.spannedCells) refuse(fileLimits.spannedCells, "cells in use");
  }
  used.spanned += rows * columns;
}

function columnNumber(letters: string): number {
  let number = 0;
  for (let at = 0; at < letters.length; at++) number = 26 * number + (letters.charCodeAt(at) & 31);
  return number;
}

/** The library reads `#REF!`, and a formula that was never calculated, as an empty cell, which could pass unnoticed. */
function withVisibleErrors(sheet: string, zeroIsNoValue: boolean): string {
  return sheet
    .replaceAll(' t="e"', ' t="str"')
    .replace(EMPTY_FORMULA, (cell, reference, zero) =>
      zero && !zeroIsNoValue ? cell : `<c ${reference} t="str"><v>#UNCALCULATED!</v></c>`,
    );
}
