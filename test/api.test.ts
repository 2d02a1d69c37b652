/** What is in `api/` is promised to users. After adding to it on purpose, rewrite it with `vitest run test/api -u`. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { createProgram } from "../apps/cli/src/program.js";
import { apiReport } from "../scripts/api.js";

const ROOT = join(import.meta.dirname, "..");
const LIBRARIES = readdirSync(join(ROOT, "packages"));

test.each(LIBRARIES)("the declarations of %s are the ones on record", async (name) => {
  const built = readFileSync(join(ROOT, "packages", name, "dist/index.d.ts"), "utf8");
  const file = join(ROOT, "api", `${name}.txt`);
  const isRewriting = expect.getState().snapshotState.snapshotUpdateState === "all" || !existsSync(file);
  await expect(apiReport(built, isRewriting ? undefined : readFileSync(file, "utf8"))).toMatchFileSnapshot(file);
});

test("every value that a package declares is there, and no other", async () => {
  const fileOf = (name, extension) => join(ROOT, "packages", name, `dist/index.${extension}`);
  const files = LIBRARIES.map((name) => fileOf(name, "d.ts"));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  for (const name of LIBRARIES) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(name, "d.ts")));
    const declared = checker.getPropertiesOfType(checker.getTypeOfSymbol(module)).map((symbol) => symbol.name);
    const built = await import(fileOf(name, "js"));
    expect(Object.keys(built).sort(), name).toEqual(declared.sort());
  }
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
