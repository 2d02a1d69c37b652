/** Runs the benchmark suites, prints their tables, and writes them into the docs. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Argument, Command, InvalidArgumentError } from "commander";
import { paths } from "./paths.js";
import { duration } from "./report/format.js";
import { sourceOf, stateMachine } from "./report/machine.js";
import { render, save } from "./report/write.js";
import { Pool } from "./run/pool.js";
import { buildCli } from "./run/process.js";
import type { Suite, Table } from "./suite.js";
import { suites } from "./suites/index.js";

interface Flags {
  readonly quick?: boolean;
  readonly build: boolean;
  readonly seed: number;
  readonly write?: boolean;
  readonly remark?: string;
}

/** Far from the small seeds that tests and tuning use. */
const FIRST_SEED = 20_080_001;

/** Runs one suite, and says whether every answer was right. */
async function runSuite(suite: Suite, { quick = false, seed, write = !quick, remark }: Flags): Promise<boolean> {
  const command = `pnpm bench ${suite.name}${quick ? " --quick" : ""}${seed === FIRST_SEED ? "" : ` --seed ${seed}`}`;
  const source = [sourceOf(paths.results, command), remark].filter(Boolean).join(" ");
  const toText = (table: Table): string => render(table, source);
  const context = { quick, seed, pool: new Pool(), scratch: mkdtempSync(join(tmpdir(), "filterplan-bench-")) };
  const began = performance.now();
  console.error(`${suite.name}: ${suite.summary}`);
  try {
    const findings = await suite.run(context);
    for (const table of findings.tables) console.log(`## ${table.name}\n\n${toText(table)}`);
    if (write) save(paths.results, findings, toText);
    return findings.tables.every((table) => !table.faults?.length);
  } catch (error) {
    console.error(error);
    return false;
  } finally {
    context.pool.close();
    rmSync(context.scratch, { recursive: true });
    console.error(`${suite.name} took ${duration((performance.now() - began) / 1000)}\n`);
  }
}

function parseSeed(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError("Expected a whole number of up to nine digits.");
  return Number(text);
}

await new Command("bench")
  .description("Rerun the benchmarks, validate every answer, and write the tables that the docs show.")
  .addArgument(new Argument("[suites...]", "the suites to run (default: all)").choices(suites.map(({ name }) => name)))
  .option("--quick", "few instances and short limits; it prints the tables and leaves the docs alone")
  .option("--seed <n>", "the seed of each row's first instance", parseSeed, FIRST_SEED)
  .option("--write", "write into the docs even in a quick run")
  .option("--no-write", "only print the tables")
  .option("--no-build", "use the CLI as it is built now")
  .option("--remark <text>", "a sentence to add under each table, such as the state of the machine")
  .addHelpText("after", `\nSuites:\n${suites.map(({ name, summary }) => `  ${name.padEnd(13)}${summary}`).join("\n")}`)
  .action(async (names: string[], flags: Flags) => {
    const failed: string[] = [];
    const chosen = suites.filter(({ name }) => names.length === 0 || names.includes(name));
    if (flags.build && chosen.some(({ usesCli }) => usesCli)) buildCli();
    if (names.length === 0 && (flags.write ?? !flags.quick)) stateMachine(paths.results);
    for (const suite of chosen) {
      if (!(await runSuite(suite, flags))) failed.push(suite.name);
    }
    if (failed.length > 0) console.error(`A wrong answer or a crash occurred in: ${failed.join(", ")}`);
    process.exitCode = failed.length > 0 ? 1 : 0;
  })
  .parseAsync();
