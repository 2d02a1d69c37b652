/** What is in `api/` is promised to users. After adding to it on purpose, rewrite it with `vitest run test/api -u`. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { createProgram } from "../apps/cli/src/program.js";

const ROOT = join(import.meta.dirname, "..");

test.each(readdirSync(join(ROOT, "packages")))("the declarations of %s are the ones on record", async (name) => {
  const built = readFileSync(join(ROOT, "packages", name, "dist/index.d.ts"), "utf8");
  const printed = ts
    .createPrinter({ removeComments: true })
    .printFile(ts.createSourceFile("index.d.ts", built, ts.ScriptTarget.Latest));
  const report = printed
    .replace(/^ *private .*\n/gm, "")
    .replace(/^export \{ (.*) \};$/gm, (_, names) => `export {\n    ${names.replaceAll(", ", ",\n    ")}\n};`);
  await expect(report).toMatchFileSnapshot(join(ROOT, "api", `${name}.txt`));
});

test("the commands and flags are the ones on record", async () => {
  const report = createProgram().commands.map((command) => {
    const flags = command.options.map(
      ({ flags, argChoices }) => `    ${flags}${argChoices ? ` ${argChoices.join("|")}` : ""}\n`,
    );
    return `${command.name()} ${command.usage()}\n${flags.join("")}`;
  });
  await expect(report.join("")).toMatchFileSnapshot(join(ROOT, "api", "cli.txt"));
});
