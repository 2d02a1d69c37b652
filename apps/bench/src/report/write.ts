import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem, type } from "node:os";
import { join } from "node:path";
import type { Findings, Table } from "../suite.js";
import { code } from "./format.js";

/** A table with its faults, and with a note of the command, the method, the day and the machine. */
export function render({ markdown, method, faults = [] }: Table, command: string, remark?: string): string {
  const day = new Date().toISOString().slice(0, 10);
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const machine = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()}, Node ${process.version}`;
  const note = [method, `Written by \`${command}\` on ${day}, on ${machine}.`, remark].filter(Boolean).join(" ");
  const listed = faults.slice(0, 10).map((fault) => `- ${code(fault)}`);
  const faultList = faults.length > 0 ? [`**Faults: ${faults.length}**`, listed.join("\n")] : [];
  return `${[markdown, ...faultList, `<small>${note}</small>`].join("\n\n")}\n`;
}

/** Puts each table between its marks in the pages of a folder, and the figures in its `figures` folder. */
export function save(folder: string, findings: Findings, toText: (table: Table) => string): void {
  const pages = readdirSync(folder).flatMap((file) => (file.endsWith(".md") ? join(folder, file) : []));
  for (const table of findings.tables) {
    const [opening, closing] = [`<!-- generated: ${table.name} -->`, `<!-- end: ${table.name} -->`];
    const page = pages.find((path) => readFileSync(path, "utf8").includes(opening));
    const text = page ? readFileSync(page, "utf8") : "";
    const [start, end] = [text.indexOf(opening), text.indexOf(closing)];
    if (!page || end < start) throw new Error(`No page in ${folder} has the marks ${opening} and ${closing}`);
    writeFileSync(page, `${text.slice(0, start)}${opening}\n\n${toText(table)}\n${text.slice(end)}`);
  }
  for (const [name, svg] of Object.entries(findings.figures ?? {})) {
    mkdirSync(join(folder, "figures"), { recursive: true });
    writeFileSync(join(folder, "figures", `${name}.svg`), svg);
  }
}
