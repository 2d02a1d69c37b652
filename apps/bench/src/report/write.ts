import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Findings, Table } from "../suite.js";
import { code, table } from "./format.js";

/** The columns that judge a run against our own aims. They are printed, and never written to the docs. */
const JUDGING = ["Target", "Result"];

/** A table with its faults, and with a note of its method and of the run that it is from. */
export function render({ markdown, method, faults = [] }: Table, source: string): string {
  const listed = faults.slice(0, 10).map((fault) => `- ${code(fault)}`);
  const faultList = faults.length > 0 ? [`**Faults: ${faults.length}**`, listed.join("\n")] : [];
  return `${[markdown, ...faultList, `<small>${`${method} ${source}`.trim()}</small>`].join("\n\n")}\n`;
}

/** Markdown whose tables have only their measurements. */
export function withoutVerdicts(markdown: string): string {
  return markdown.replace(/^\|.*(\n\|.*)+/gm, (text) => {
    const [header, , ...rows] = text.split("\n").map((line) =>
      line
        .split(/(?<!\\)\|/)
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
    const kept = (cells: string[]): string[] => cells.filter((_, k) => !JUDGING.includes(header[k]));
    return table(kept(header), rows.map(kept));
  });
}

/** Puts a text between the marks of its name, in whichever page of the folder has them. */
export function saveBlock(folder: string, name: string, block: string): void {
  const pages = readdirSync(folder).flatMap((file) => (file.endsWith(".md") ? join(folder, file) : []));
  const [opening, closing] = [`<!-- generated: ${name} -->`, `<!-- end: ${name} -->`];
  const page = pages.find((path) => readFileSync(path, "utf8").includes(opening));
  const text = page ? readFileSync(page, "utf8") : "";
  const [start, end] = [text.indexOf(opening), text.indexOf(closing)];
  if (!page || end < start) throw new Error(`No page in ${folder} has the marks ${opening} and ${closing}`);
  writeFileSync(page, `${text.slice(0, start)}${opening}\n\n${block}\n${text.slice(end)}`);
}

/** Puts each table's measurements in the pages of a folder, and the figures in its `figures` folder. */
export function save(folder: string, findings: Findings, toText: (table: Table) => string): void {
  for (const found of findings.tables) saveBlock(folder, found.name, withoutVerdicts(toText(found)));
  for (const [name, svg] of Object.entries(findings.figures ?? {})) {
    mkdirSync(join(folder, "figures"), { recursive: true });
    writeFileSync(join(folder, "figures", `${name}.svg`), svg);
  }
}
