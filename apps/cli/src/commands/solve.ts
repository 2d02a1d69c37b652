import { type OutputFormat, outputFormats, readPlan, writeBatchError, writeResult } from "@filterplan/formats";
import { InputError, type Instance, type Plan, type Progress, quote, type Result } from "@filterplan/model";
import { algorithms, solve } from "@filterplan/planner";
import { nothingToDraw, runBatch } from "../batch.js";
import { EXIT } from "../exit.js";
import { formatFor, type LimitFlags, type OutputFlags, type ReadFlags } from "../flags.js";
import { warnOfIgnored } from "../ignored.js";
import { fileOptions, sourceOf } from "../io/input.js";
import { describeProgress, withProgress } from "../io/progress.js";
import { withTimeLeft } from "../time-left.js";

interface SolveFlags extends ReadFlags, LimitFlags, OutputFlags<OutputFormat<"result">> {
  readonly algorithm: string;
  readonly gap?: number;
  readonly start?: string;
}

export async function runSolve(file: string, flags: SolveFlags): Promise<void> {
  checkAlgorithmName(flags.algorithm);
  const format = formatFor(flags, outputFormats.result);
  const isTextual = format === "text" || format === "json" || format === "csv";
  const start =
    flags.start === undefined ? undefined : await readPlan(sourceOf(flags.start), fileOptions(flags.start, flags));
  await runBatch(file, flags, {
    format,
    otherInputs: [flags.start],
    async answer(instance, signal, options) {
      const result = await solveWithProgress(instance, flags, start?.plan, signal);
      if (format !== "text") warnOfIgnored(result.ignored);
      if (!result.plan && !isTextual) return nothingToDraw(result.reason);
      return {
        status: result.plan ? EXIT.plan : EXIT.noPlan,
        text: await writeResult(instance, result, format, options),
      };
    },
    writeError: (line, reason, options) => (isTextual ? writeBatchError({ line, reason }, format, options) : undefined),
  });
}

/** A wrong name is a fault of the command, not of each instance in a batch. */
function checkAlgorithmName(asked: string): void {
  const names = ["auto", ...algorithms.map(({ name }) => name)];
  if (names.includes(asked)) return;
  throw new InputError(`there is no algorithm named ${quote(asked)}. The names are ${names.join(", ")}`);
}

async function solveWithProgress(
  instance: Instance,
  flags: SolveFlags,
  start: Plan | undefined,
  signal: AbortSignal,
): Promise<Result> {
  const { algorithm, workLimit, gap, seed } = flags;
  const blocks = algorithms.some(({ name, kind }) => name === algorithm && kind === "program");
  const run = blocks ? (await import("../solve-on-thread.js")).solveOnThread : solve;
  return withProgress((show) => {
    const onProgress = show && ((progress: Progress) => show(progress.seconds, describeProgress(progress)));
    return withTimeLeft(flags, (timeLimit) =>
      run(instance, { algorithm, timeLimit, workLimit, gap, seed, start, signal, onProgress }),
    );
  });
}
