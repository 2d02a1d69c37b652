import { generate } from "@filterplan/experiments";
import { createInstance, type Instance } from "@filterplan/model";
import { median } from "d3-array";
import { count, digits, duration, megabytes, table, verdict } from "../report/format.js";
import { type Job, type Measured, measure } from "../run/job.js";
import { runCli, runNode } from "../run/process.js";
import { withBound } from "../run/recipe.js";
import type { Context, Suite } from "../suite.js";
import { ordered, PROVEN, section31, solving, wideCosts } from "../workloads/solving.js";
import { importingTrace } from "../workloads/trace.js";

/** A job with its target. */
interface Target {
  readonly work: string;
  readonly job: Job;
  readonly seconds?: number;
  readonly bytes?: number;
  readonly needsProof?: boolean;
}

const CRITERIA = ["period", "latency"] as const;

function targets(context: Context): Target[] {
  const { seed, quick } = context;
  const proving = (work: string, instance: Instance, seconds: number, bytes?: number): Target => ({
    work,
    job: solving(context, [instance]),
    seconds,
    bytes,
    needsProof: true,
  });
  const onIdenticalServers = (size: string, latency: Instance): Target[] =>
    Object.entries({
      Period: createInstance({ ...latency, goal: { minimize: "period" } }),
      Latency: latency,
      "Latency under a bound": withBound(latency),
    }).map(([goal, instance]) => proving(`${goal}, identical servers, ${size}`, instance, 2, 500e6));
  const traceRows = quick ? 200_000 : 5_000_000;
  const bipartite = generate({
    family: "mixed",
    services: 100,
    seed,
    goal: { minimize: "latency", shape: "bipartite" },
  });
  return [
    proving("Period, `exp1`, 10,000 services", generate({ family: "exp1", services: 10_000, seed }), 2, 500e6),
    ...onIdenticalServers("10,000 services", wideCosts(10_000, seed)),
    ...onIdenticalServers("1,000 with precedence", ordered(1000, seed, "latency")),
    proving("Latency, bipartite shape, `mixed`, 100 services", bipartite, 5),
    { work: `Import a trace of ${count(traceRows)} rows`, job: importingTrace(context, traceRows), bytes: 300e6 },
  ];
}

/** Searches that cannot finish. They must keep their time limit, and stay within their memory. */
function longSearches(context: Context): Target[] {
  const timeLimit = context.quick ? 1 : 20;
  return CRITERIA.map((minimize) => ({
    work: `Least ${minimize}, \`weak\`, 60 services, ${timeLimit} s allowed`,
    job: solving(
      context,
      [generate({ family: "weak", services: 60, seed: context.seed, goal: { minimize } })],
      timeLimit,
    ),
    seconds: 1.1 * timeLimit + 0.2,
    bytes: 1e9,
  }));
}

function rowOf({ work, seconds = Infinity, bytes = Infinity, needsProof }: Target, measured: Measured): string[] {
  const target = [needsProof && PROVEN, seconds < Infinity && duration(seconds), bytes < Infinity && megabytes(bytes)];
  const isRight = needsProof ? measured.summary === PROVEN : !measured.fault;
  return [
    work,
    target.filter(Boolean).join(", "),
    measured.summary,
    duration(measured.seconds),
    megabytes(measured.peakMemory),
    verdict(isRight && measured.seconds <= seconds && measured.peakMemory <= bytes),
  ];
}

/** The smallest solve against an empty Node process. They take turns, so that any drift falls on both. */
async function startUp(context: Context, pairs: number): Promise<{ row: string[]; fault?: string }> {
  const job = solving(context, [section31]);
  const { summary, peakMemory, fault } = await measure(job, context);
  const launch = { scratch: context.scratch, probe: false };
  const times: { ours: number; node: number }[] = [];
  while (times.length < pairs) {
    const ours = (await runCli(["solve", job.args[1]], launch)).seconds;
    times.push({ ours, node: (await runNode(["-e", "0"], launch)).seconds });
  }
  const [ours, node] = (["ours", "node"] as const).map((key) => median(times, (time) => time[key]) as number);
  const time = `${duration(ours)}, ${digits(ours / node, 2)} times ${duration(node)}`;
  const isMet = summary === PROVEN && ours <= 3 * node;
  const row = ["Three services", "3 times `node -e 0`", summary, time, megabytes(peakMemory), verdict(isMet)];
  return { row, fault };
}

export const processes: Suite = {
  name: "processes",
  summary: "time and peak memory of whole commands",
  usesCli: true,
  async run(context) {
    const pairs = context.quick ? 5 : 31;
    const results = [await startUp(context, pairs)];
    const attempt = async (target: Target): Promise<{ row: string[]; fault?: string }> => {
      const measured = await measure(target.job, context);
      return { row: rowOf(target, measured), fault: measured.fault };
    };
    for (const target of targets(context)) results.push(await attempt(target));
    results.push(...(await Promise.all(longSearches(context).map(attempt))));
    const markdown = table(
      ["Work", "Target", "Answer", "Time", "Peak memory", "Result"],
      results.map(({ row }) => row),
    );
    const method = `One instance a row, from seed ${context.seed}. The first row has medians of ${pairs} runs, and compares with \`node -e 0\`. The last two run side by side.`;
    return { tables: [{ name: "processes", markdown, method, faults: results.flatMap(({ fault }) => fault ?? []) }] };
  },
};
