import { mkdirSync, writeFileSync } from "node:fs";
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

export function save(folder: string, findings: Findings, toText: (table: Table) => string): void {
  const write = (subfolder: string, file: string, text: string): void => {
    mkdirSync(join(folder, subfolder), { recursive: true });
    writeFileSync(join(folder, subfolder, file), text);
  };
  for (const table of findings.tables) write("tables", `${table.name}.md`, toText(table));
  for (const [name, svg] of Object.entries(findings.figures ?? {})) write("figures", `${name}.svg`, svg);
}
