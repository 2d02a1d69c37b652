/** What is in `api/` is promised to users. After adding to it on purpose, rewrite it with `vitest run test/api -u`. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProgram } from "../apps/cli/src/program.js";
import { apiReport } from "../scripts/api.js";

const ROOT = join(import.meta.dirname, "..");

test.each(readdirSync(join(ROOT, "packages")))("the declarations of %s are the ones on record", async (name) => {
  const built = readFileSync(join(ROOT, "packages", name, "dist/index.d.ts"), "utf8");
  const file = join(ROOT, "api", `${name}.txt`);
  const isRewriting = expect.getState().snapshotState.snapshotUpdateState === "all" || !existsSync(file);
  await expect(apiReport(built, isRewriting ? undefined : readFileSync(file, "utf8"))).toMatchFileSnapshot(file);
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
