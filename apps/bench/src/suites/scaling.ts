import { generate } from "@filterplan/experiments";
import { range } from "d3-array";
import { count, digits, duration, megabytes, table, verdict } from "../report/format.js";
import { type Job, type Measured, measure } from "../run/job.js";
import type { Context, Suite } from "../suite.js";
import { chained, longNumbers, ordered, pooled, solving, solvingCsv, wideCosts } from "../workloads/solving.js";
import { importingTrace } from "../workloads/trace.js";

interface Workload {
  readonly work: string;
  /** The usual size. */
  readonly size: number;
  /** The factor by which time may grow for ten times the size. */
  readonly growth: number;
  job(size: number): Job;
}

/** n log n, from 1,000 to 10,000. */
const NEAR_LINEAR = 14;
const QUADRATIC = 100;

function workloads(context: Context): Workload[] {
  const { seed } = context;
  const row = (work: string, size: number, job: Workload["job"], growth = NEAR_LINEAR): Workload => ({
    work,
    size,
    job,
    growth,
  });
  const exp1 = { family: "exp1", seed } as const;
  return [
    row("Services: period, `exp1`", 1000, (services) => solving(context, [generate({ ...exp1, services })])),
    row("Services: period, identical servers, from CSV", 1000, (services) =>
      solvingCsv(context, generate({ ...exp1, services, identical: true })),
    ),
    row("Services: latency, identical servers", 1000, (size) => solving(context, [wideCosts(size, seed)])),
    row("Services: one chain of precedences", 1000, (size) => solving(context, [chained(size, seed)])),
    row(
      "Services: latency, identical servers, precedence",
      100,
      (size) => solving(context, [ordered(size, seed, "latency")]),
      QUADRATIC,
    ),
    row("Servers in a pool: 12 services, replicated", 100_000, (size) => solving(context, [pooled(size, seed)])),
    row("Digits in each of 10 costs", 1000, (size) => solving(context, [longNumbers(size, seed)]), QUADRATIC),
    row("Lines in a batch of `exp1`, n = 10", 1000, (size) =>
      solving(
        context,
        range(size).map((line) => generate({ ...exp1, services: 10, seed: seed + line })),
      ),
    ),
    row("Rows in a trace", 100_000, (size) => importingTrace(context, size)),
  ];
}

function rowOf({ work, growth }: Workload, size: number, usual: Measured, large: Measured): string[] {
  const factor = large.seconds / usual.seconds;
  const isMet = !usual.fault && !large.fault && factor <= growth && large.peakMemory <= 10 * usual.peakMemory;
  return [
    work,
    `${count(size)} → ${count(10 * size)}`,
    `${duration(usual.seconds)} → ${duration(large.seconds)}`,
    `${megabytes(usual.peakMemory)} → ${megabytes(large.peakMemory)}`,
    `×${growth} in time, ×10 in memory`,
    `${verdict(isMet)}: ${large.summary}, ×${digits(factor, 2)}`,
  ];
}

export const scaling: Suite = {
  name: "scaling",
  summary: "how time and memory grow at ten times the usual size",
  usesCli: true,
  async run(context) {
    const rows: string[][] = [];
    const faults: string[] = [];
    for (const workload of workloads(context)) {
      const size = context.quick ? workload.size / 10 : workload.size;
      const usual = await measure(workload.job(size), context);
      const large = await measure(workload.job(10 * size), context);
      rows.push(rowOf(workload, size, usual, large));
      faults.push(...[usual, large].flatMap(({ fault }) => fault ?? []));
    }
    const markdown = table(["What grows", "Size", "Time", "Peak memory", "Target", "Result"], rows);
    const method = `Seed ${context.seed}.`;
    return { tables: [{ name: "scaling", markdown, method, faults }] };
  },
};
