import { max, median } from "d3-array";
import type { Context } from "../suite.js";
import { type Finished, runCli } from "./process.js";

/** One command of the CLI, with the way to check what it wrote. */
export interface Job {
  readonly args: readonly string[];
  /**
   * Validates the output, and sums it up in a few words.
   * @throws Error if it is wrong.
   */
  check(finished: Finished): string;
}

/** How a job went. */
export interface Measured {
  readonly summary: string;
  /** The median over the runs. */
  readonly seconds: number;
  /** The most over the runs. */
  readonly peakMemory: number;
  readonly fault?: string;
}

/** Runs a job as a whole process, three times unless it is slow or the run is quick, and checks the output of each run. */
export async function measure(job: Job, { scratch, quick }: Context): Promise<Measured> {
  const runs = [await runCli(job.args, { scratch })];
  while (!quick && runs[0].seconds <= 3 && runs.length < 3) runs.push(await runCli(job.args, { scratch }));
  const figures = {
    seconds: median(runs, (run) => run.seconds) as number,
    peakMemory: max(runs, (run) => run.peakMemory) ?? Number.NaN,
  };
  try {
    const distinct = new Map(runs.map((run) => [run.stdout, run]));
    const [summary] = [...distinct.values()].map((run) => job.check(run));
    return { ...figures, summary };
  } catch (error) {
    return { ...figures, summary: "failed", fault: `${error} (filterplan ${job.args.join(" ")})` };
  }
}
