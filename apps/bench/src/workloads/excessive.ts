/** Inputs that are past the documented limits. */
import { constants, crc32, deflateRawSync } from "node:zlib";
import { range } from "d3-array";
import { strToU8, Zip, ZipDeflate, type ZipInputFile } from "fflate";
import type { Job } from "../run/job.js";

/** A command that must end with exit status 2 and a message that names a limit, and with no stack trace. */
export function refusing(args: readonly string[]): Job {
  return {
    args,
    check({ exitCode, stderr }) {
      if (exitCode !== 2) throw new Error(`exit status ${exitCode}, not 2`);
      if (!stderr.includes("limit") || /^\s+at .*:\d+/m.test(stderr)) throw new Error(`no clear message: ${stderr}`);
      return "refused";
    },
  };
}

/** Nine levels of aliases, each ten times the one before. */
export function aliasBomb(): string {
  const levels = range(1, 10).map((level) => `  - &a${level} [${new Array(10).fill(`*a${level - 1}`)}]\n`);
  return `services:\n  - &a0 { id: a, cost: 1, selectivity: 1 }\n${levels.join("")}`;
}

export function deepNesting(depth: number): string {
  return `{"services":${"[".repeat(depth)}${"]".repeat(depth)}}`;
}

/** A workbook of a few megabytes whose sheet unpacks to 2 GiB. */
export function swollenWorkbook(): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const workbook = new ZipDeflate("xl/workbook.xml");
  zip.add(workbook);
  workbook.push(strToU8('<workbook><sheets><sheet name="Sheet1" sheetId="1"/></sheets></workbook>'), true);

  // One block is deflated once and repeated, which is far quicker than deflating them all.
  const block = Buffer.alloc(2 ** 24, "<row/>  ");
  const deflated = deflateRawSync(block, { finishFlush: constants.Z_FULL_FLUSH });
  const blocks = range(128);
  const sheet: ZipInputFile = {
    filename: "xl/worksheets/sheet1.xml",
    compression: 8,
    size: blocks.length * block.length,
    crc: blocks.reduce((crc) => crc32(block, crc), 0),
  };
  zip.add(sheet);
  sheet.ondata?.(null, Buffer.concat([...blocks.map(() => deflated), deflateRawSync("")]), true);
  zip.end();
  return Buffer.concat(chunks);
}
