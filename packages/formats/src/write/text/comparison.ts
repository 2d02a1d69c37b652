/** What the report sets beside a plan's values: the sample, the written order, and an alternative. */
import { type Baseline, type Figure, figureOfLog, logOfFigure, otherCriterion, type Solved } from "@filterplan/model";
import { showFigure, showPercent } from "../figures.js";
import { table } from "./table.js";
import { showThroughput, valueRows } from "./values.js";

type Column = readonly [title: string, period: string, throughput: string, latency: string];

function times(ratio: Figure | undefined): string {
  return ratio === undefined ? "" : `${showFigure(ratio, 3)}×`;
}

function column(title: string, { period, latency }: { period: Figure; latency?: Figure }): Column {
  return [title, showFigure(period), showThroughput(period), latency === undefined ? "" : showFigure(latency)];
}

/** Nobody splits their servers equally, so with replication the yardstick is the written order, fused. */
function baselineColumns(baseline: Baseline | undefined, replicate: boolean | undefined): Column[] {
  const { fused, gain } = baseline ?? {};
  if (fused) return [column("As written, fused", fused), ["Gain", "", times(fused.gain), ""]];
  if (!baseline || replicate) return [];
  return [column("As written", baseline), ["Gain", "", times(gain?.throughput), times(gain?.latency)]];
}

export function valuesTable(result: Solved): Promise<string> {
  const { onSample, units, goal } = result;
  const columns = [
    ...(onSample ? [column("On the sample", onSample)] : []),
    ...baselineColumns((onSample ?? result).baseline, goal.replicate),
  ];
  const rows = valueRows(result, units);
  if (columns.length === 0) return table(rows, "ll");
  const heading = ["", onSample ? "If independent" : "This plan"];
  return table(
    [heading, ...rows].map((row, at) => [...row, ...columns.map((cells) => cells[at])]),
    "lllll",
  );
}

export function sampleSentence({ onSample }: Solved): string | undefined {
  return (
    onSample &&
    "The verdict and the stages take the filters to be independent. The other columns above are on the sample:\nexpect those figures."
  );
}

export function fusedSentence({ baseline }: Solved): string | undefined {
  return (
    baseline?.fused &&
    'Fused, every server runs all the services. In this plan a server runs one.\nIf your workers can run several, as in Ray Data or datatrove, use "filterplan size".'
  );
}

export function alternativeSentence(result: Solved): string | undefined {
  const { alternative, goal } = result;
  if (!alternative) return undefined;
  const [objective, other] = [goal.minimize, otherCriterion(goal.minimize)];
  const logOver = (a: Figure, b: Figure): number => (a === b ? 0 : logOfFigure(a) - logOfFigure(b));
  const longer = Math.max(0, Math.expm1(logOver(alternative[objective], result[objective])));
  const shorter =
    alternative[other] === 0
      ? ""
      : `, which is ${showFigure(figureOfLog(logOver(result[other], alternative[other])), 3)} times shorter`;
  const bound = alternative.goal[objective === "period" ? "maxPeriod" : "maxLatency"];
  return [
    `For a ${objective} ${showPercent(longer)} longer, another plan has a ${other} of ${showFigure(alternative[other])}${shorter}.`,
    `To get it, add --minimize ${other} --max-${objective} ${bound}`,
  ].join("\n");
}
