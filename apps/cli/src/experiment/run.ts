import { mkdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import {
  type Batch,
  type BatchResult,
  batchesOf,
  type Campaign,
  type CampaignReport,
  campaignToCsv,
  campaignToText,
  createCampaign,
  drawFigures,
  figuresOf,
  type ProgramTime,
  summarize,
  timeProgram,
} from "@filterplan/experiments";
import { EXIT } from "../exit.js";
import { formatFor } from "../flags.js";
import { interruptible } from "../io/interrupt.js";
import { asInputError, warn } from "../io/messages.js";
import { withOutput } from "../io/output.js";
import { type Checkpoint, openCheckpoint } from "./checkpoint.js";
import { type ExperimentFlags, FORMATS } from "./flags.js";
import { spreadOut, startProgress } from "./progress.js";
import { measureOnThreads } from "./threads.js";

const WRITERS: Record<(typeof FORMATS)[number], (report: CampaignReport, pretty: boolean) => string | Promise<string>> =
  {
    text: campaignToText,
    csv: campaignToCsv,
    json: (report, pretty) => `${JSON.stringify({ version: 1, ...report }, null, pretty ? 2 : 0)}\n`,
    svg: (report) => drawFigures(figuresOf(report)),
  };

export async function runExperiment(experiments: number[], flags: ExperimentFlags): Promise<void> {
  const campaign = createCampaign({ ...flags, experiments });
  if (flags.figures !== undefined) makeFolder(flags.figures);
  const checkpoint = openCheckpoint(campaign, flags);
  let isWhole = false;
  await withOutput(flags.output, [checkpoint.path], async (output) => {
    const results = await measure(campaign, checkpoint, flags.jobs ?? availableParallelism());
    if (!results) return;
    const programTimes = flags.times || flags.figures !== undefined ? await programTimesOf(campaign) : [];
    const report = { campaign, rows: summarize(campaign, results), programTimes };
    if (flags.figures !== undefined) await saveFigures(report, flags.figures);
    await output.write(await WRITERS[formatFor(flags, FORMATS)](report, output.pretty));
    isWhole = true;
  });
  if (isWhole) checkpoint.close();
}

/** Measures the batches that the checkpoint lacks. Gives all the results, or nothing if it is interrupted. */
async function measure(campaign: Campaign, checkpoint: Checkpoint, jobs: number): Promise<BatchResult[] | undefined> {
  const keyOf = ({ experiment, n, first }: Batch): string => `${experiment} ${n} ${first}`;
  const instancesIn = (list: readonly Batch[]): number => list.reduce((sum, { count }) => sum + count, 0);
  const batches = batchesOf(campaign);
  const saved = new Map(checkpoint.saved.map((result) => [keyOf(result), result]));
  const results = batches.flatMap((batch) => saved.get(keyOf(batch)) ?? []);
  const standing = (): string => `${instancesIn(results)} of ${instancesIn(batches)} instances`;
  if (results.length > 0) process.stderr.write(`Resuming with ${standing()} done. --fresh starts again.\n`);

  const progress = startProgress(instancesIn(batches), instancesIn(results));
  const pending = spreadOut(batches.filter((batch) => !saved.has(keyOf(batch))));
  await interruptible((signal) =>
    measureOnThreads(campaign, pending, { jobs, signal }, (result) => {
      checkpoint.add(result);
      results.push(result);
      progress.advance(result.count);
    }),
  ).finally(progress.stop);
  if (results.length === batches.length) return results;
  const kept = checkpoint.path ? `. They are kept in ${checkpoint.path}; run the same command to go on` : "";
  warn(`interrupted after ${standing()}${kept}`);
  process.exitCode = EXIT.interrupted;
  return undefined;
}

/** The program is timed after the threads have ended, so that it has a core to itself. */
async function programTimesOf(campaign: Campaign): Promise<ProgramTime[]> {
  const times: ProgramTime[] = [];
  for await (const time of timeProgram(campaign)) {
    if (process.stderr.isTTY) process.stderr.write(`Timed ${time.algorithm} at n = ${time.n}\n`);
    times.push(time);
  }
  if (times.length === 0)
    warn("every size is too large for the integer program; add a small one, such as 3, to --sizes");
  return times;
}

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw asInputError(error, `make the folder ${folder}`);
  }
}

async function saveFigures(report: CampaignReport, folder: string): Promise<void> {
  for (const figure of figuresOf(report)) {
    await withOutput(join(folder, `${figure.name}.svg`), [], async (file) => file.write(await drawFigures([figure])));
  }
}
