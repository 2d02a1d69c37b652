import { join } from "node:path";
import { type CampaignReport, drawFigures, figuresOf } from "@filterplan/experiments";
import { sum } from "d3-array";
import { count, duration, megabytes, percent, table, verdict } from "../report/format.js";
import { PROCESSES } from "../run/pool.js";
import { type Finished, outputOf, runCli } from "../run/process.js";
import { claimsTable } from "../section-7/claims.js";
import { GREEDY, OPTIMUM } from "../section-7/curves.js";
import { referenceTable } from "../section-7/reference.js";
import type { Context, Suite } from "../suite.js";

const TARGET = { instances: 150_000, seconds: 300 };
const PAPER = { full: [], quick: ["--sizes", "1..7,10,20,30,50,100", "--repeats", "20"] };
const BEYOND = { full: ["--repeats", "50"], quick: ["--sizes", "1..8,20", "--repeats", "5"] };
const OTHER_GOALS = [["--minimize", "latency"], ["--precedence"], ["--minimize", "latency", "--precedence"]];

interface Run extends Finished {
  readonly command: string;
  readonly report: CampaignReport;
}

async function experiment(args: readonly string[], { scratch }: Context, ...extra: string[]): Promise<Run> {
  const checkpoint = join(scratch, `${args.join("_")}.jsonl`);
  const flags = ["--jobs", String(PROCESSES), "--checkpoint", checkpoint, "--format", "json", ...extra];
  const finished = await runCli(["experiment", ...args, ...flags], { scratch, patience: 1200 });
  return { ...finished, command: `filterplan experiment ${args.join(" ")}`, report: JSON.parse(outputOf(finished)) };
}

function runsTable(runs: readonly Run[]): string {
  const rows = runs.map(({ command, report, seconds, peakMemory }) => {
    const optima = report.rows.filter((row) => row.algorithm === OPTIMUM);
    const instances = sum(optima, (row) => row.instances);
    const proven = instances - sum(optima, (row) => row.unproven);
    const judged = instances === TARGET.instances;
    const target = judged ? [`${TARGET.seconds} s`, verdict(seconds <= TARGET.seconds)] : ["", ""];
    return [`\`${command}\``, count(instances), count(proven), duration(seconds), megabytes(peakMemory), ...target];
  });
  return table(["Command", "Instances", "Proven", "Time", "Peak memory", "Target", "Result"], rows);
}

function beyondTable(runs: readonly Run[]): string {
  const rows = runs.flatMap(({ report: { campaign, rows } }) =>
    rows
      .filter(({ algorithm, n }) => algorithm === GREEDY && [20, 100].includes(n))
      .map((row) => [
        `${campaign.minimize}${campaign.precedence ? " with precedence" : ""}`,
        String(row.experiment),
        String(row.n),
        row.meanRatio.toFixed(2),
        row.worstRatio.toFixed(2),
        `${row.instances - row.unproven}/${row.instances}`,
        percent(row.meanGap),
      ]),
  );
  return table(["Goal", "Experiment", "n", "greedy-min: mean ratio", "Worst ratio", "Proven", "Mean gap"], rows);
}

export const campaigns: Suite = {
  name: "campaigns",
  summary: "section 7 of the paper, and the same for latency and with precedence",
  usesCli: true,
  async run(context) {
    const mode = context.quick ? "quick" : "full";
    const paperArgs = ["1..5", ...PAPER[mode]];
    const paper = await experiment(paperArgs, context);
    // The checkpoint holds the campaign, so this run only times the integer program.
    const { report } = await experiment(paperArgs, context, "--times");
    const beyond: Run[] = [];
    for (const goal of OTHER_GOALS) beyond.push(await experiment(["1,3", ...goal, ...BEYOND[mode]], context));

    const figures: Record<string, string> = {};
    for (const figure of [report, ...beyond.map((run) => run.report)].flatMap(figuresOf)) {
      figures[figure.name] = await drawFigures([figure]);
    }
    const source = `${report.campaign.repeats} instances a size, seed ${report.campaign.seed}.`;
    const [{ repeats, workLimit, seed }] = beyond.map((run) => run.report.campaign);
    const tables = [
      {
        name: "campaigns",
        markdown: runsTable([paper, ...beyond]),
        method: `Whole processes on ${PROCESSES} threads.`,
      },
      { name: "claims", markdown: claimsTable(report), method: source },
      { name: "means", markdown: referenceTable(report), method: source },
      {
        name: "beyond",
        markdown: beyondTable(beyond),
        method: `${repeats} instances a size, seed ${seed}, with ${count(workLimit)} units of work for each optimum.`,
      },
    ];
    return { tables, figures };
  },
};
