import { algorithmsIn, type CampaignReport, titleOf } from "../campaign/report.js";
import { meanOf, OPTIMUM, type Row } from "../campaign/summarize.js";

/** One point of an algorithm's curve. */
export interface Point {
  readonly n: number;
  readonly algorithm: string;
  readonly value: number;
}

/** What a figure shows, apart from how it is drawn. */
export interface Chart {
  /** A name fit for a file, such as `figure-9` or `latency-1`. */
  readonly name: string;
  readonly title: string;
  readonly subtitle: string;
  /** The label of the vertical axis, which is logarithmic. */
  readonly quantity: string;
  /** The curves, in the order of the legend. */
  readonly algorithms: readonly string[];
  /** The plots that stand side by side. */
  readonly panels: readonly (readonly Point[])[];
}

/** The paper draws small and large sizes apart. Both panels hold this size. */
const LARGEST_SMALL_SIZE = 10;
const FIRST_FIGURE = 9;
const TIMES_FIGURE = 14;

/**
 * The figures of a campaign: one for each experiment (Figures 9 to 13 of the paper), and one of the computing times
 * (Figure 14) if an integer program was timed.
 */
export function figuresOf(report: CampaignReport): Chart[] {
  const figures = report.campaign.experiments.map((experiment) => meansFigure(report, experiment));
  return report.programTimes.length > 0 ? [...figures, timesFigure(report)] : figures;
}

function meansFigure(report: CampaignReport, experiment: number): Chart {
  const { campaign } = report;
  const rows = report.rows.filter((row) => row.experiment === experiment);
  return {
    name: nameOf(report, FIRST_FIGURE + experiment - 1, String(experiment)),
    title: titleOf(campaign, experiment),
    subtitle: `${campaign.repeats} instances a point, seed ${campaign.seed}. ${proofNote(rows)}`,
    quantity: `mean ${campaign.minimize}`,
    algorithms: algorithmsIn(rows),
    panels: splitBySize(rows.map((row) => ({ n: row.n, algorithm: row.algorithm, value: meanOf(row, campaign) }))),
  };
}

function timesFigure(report: CampaignReport): Chart {
  const [{ experiment, algorithm, instances }] = report.programTimes;
  const timed = [...report.rows.filter((row) => row.experiment === experiment), ...report.programTimes];
  const points = timed.map((row) => ({ n: row.n, algorithm: row.algorithm, value: row.meanSeconds * 1000 }));
  const stopped = report.programTimes.reduce((sum, time) => sum + time.unproven, 0);
  const note = stopped > 0 ? `, ${stopped} of which met its time limit` : "";
  return {
    name: nameOf(report, TIMES_FIGURE, "times"),
    title: `Computing times in experiment ${experiment}`,
    subtitle: `${report.campaign.repeats} instances a point; ${instances} for ${algorithm}${note}.`,
    quantity: "mean time (ms)",
    algorithms: algorithmsIn(timed),
    panels: splitBySize(points.filter((point) => point.value > 0)),
  };
}

/** The paper's own figures keep its numbers. The others are named after their goal. */
function nameOf({ campaign }: CampaignReport, paperNumber: number, suffix: string): string {
  if (campaign.precedence) return `${campaign.minimize}-precedence-${suffix}`;
  return campaign.minimize === "period" ? `figure-${paperNumber}` : `latency-${suffix}`;
}

function proofNote(rows: readonly Row[]): string {
  const open = rows.filter((row) => row.algorithm === OPTIMUM && row.unproven > 0);
  if (open.length === 0) return "Every optimum is proven.";
  const count = open.reduce((sum, row) => sum + row.unproven, 0);
  return `Optima not proven: ${count}, from n = ${open[0].n}. The best plan found stands in for those.`;
}

function splitBySize(points: readonly Point[]): (readonly Point[])[] {
  const hasBoth = points.some(({ n }) => n < LARGEST_SMALL_SIZE) && points.some(({ n }) => n > LARGEST_SMALL_SIZE);
  if (!hasBoth) return [points];
  return [points.filter(({ n }) => n <= LARGEST_SMALL_SIZE), points.filter(({ n }) => n >= LARGEST_SMALL_SIZE)];
}
