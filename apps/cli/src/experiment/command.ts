import { limits } from "@filterplan/model";
import { type Command, InvalidArgumentError, Option } from "commander";
import { integer, outputOptions } from "../flags.js";
import { type ExperimentFlags, FORMATS } from "./flags.js";

const MOST_JOBS = 256;

/** Adds `filterplan experiment`. The code that runs it loads only when it is called. */
export function addExperimentCommand(program: Command): void {
  const command = program
    .command("experiment")
    .summary("run the paper's campaigns")
    .description(
      "Compare the heuristics with the optimum on random instances, as in section 7 of the paper. " +
        "If a campaign is interrupted, the same command takes it up where it stopped.",
    )
    .argument("<experiments>", "a number from 1 to 5, a list (1,3) or a range (1..5)", integerList(1, 5))
    .option(
      "--sizes <list>",
      "numbers of services, as 6,100 or 1..20 (default: 1..100; fewer for latency or with precedence)",
      integerList(1, limits.services),
    )
    .option("--repeats <n>", "instances of each size (default: 300)", integer(1, 1_000_000))
    .option("--seed <n>", "seed of the instances and of the random heuristics (default: 1)", integer(0, 2 ** 32 - 1))
    .addOption(new Option("--minimize <criterion>", "what to compare").choices(["period", "latency"]).default("period"))
    .option("--precedence", "put each service after 0, 1 or 2 others")
    .option(
      "--work-limit <units>",
      "work for each optimum; 1e8 is about a second (default: 1e8; 1e7 for latency or with precedence)",
      integer(1),
    )
    .option(
      "--jobs <n>",
      "threads; the results do not depend on it (default: one for each core)",
      integer(1, MOST_JOBS),
    )
    .option("--times", "time the integer program too, at small sizes, for the figure of computing times")
    .option("--figures <folder>", "also write each figure there as an SVG file; implies --times")
    .option("--checkpoint <file>", "keep finished work in this file (default: in the user's cache, until the end)")
    .option("--fresh", "start again, without the work of an earlier run")
    .action(async (experiments: number[], flags: ExperimentFlags) => {
      const { runExperiment } = await import("./run.js");
      await runExperiment(experiments, flags);
    });
  for (const option of outputOptions(FORMATS)) command.addOption(option);
}

function integerList(least: number, greatest: number): (text: string) => number[] {
  const parse = integer(least, greatest);
  return (text) =>
    text.split(",").flatMap((part) => {
      const ends = /^(.+?)(?:\.\.|-)(.+)$/.exec(part);
      if (!ends) return [parse(part)];
      const [first, last] = [parse(ends[1]), parse(ends[2])];
      if (first > last) throw new InvalidArgumentError(`The range ${part} is empty. Write ${last}..${first}.`);
      return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
    });
}
