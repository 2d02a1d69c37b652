import { algorithmsIn, type CampaignReport, type ProgramTime, titleOf } from "../campaign/report.js";
import { meanOf, OPTIMUM } from "../campaign/summarize.js";

/** A campaign as text: for each experiment, a table of means with a line for each size. */
export function campaignToText(report: CampaignReport): string {
  const parts = report.campaign.experiments.map((experiment) => meansTable(report, experiment));
  if (report.programTimes.length > 0) parts.push(timesTable(report.programTimes));
  return parts.join("\n");
}

function meansTable({ campaign, rows: allRows }: CampaignReport, experiment: number): string {
  const rows = allRows.filter((row) => row.experiment === experiment);
  const optima = rows.filter((row) => row.algorithm === OPTIMUM);
  const lines = optima.map(({ n, instances, unproven }) => [
    String(n),
    ...rows.filter((row) => row.n === n).map((row) => threeDigits(meanOf(row, campaign))),
    `${instances - unproven}/${instances}`,
  ]);
  const note = optima.some((row) => row.unproven > 0)
    ? "\nWhere the optimum is not proven, the best plan found within the work limit stands in for it.\n"
    : "";
  const table = align([["n", ...algorithmsIn(rows), "proven"], ...lines]);
  return `${titleOf(campaign, experiment)}, seed ${campaign.seed}\n\n${table}${note}`;
}

function timesTable(times: readonly ProgramTime[]): string {
  const lines = times.map(({ n, meanSeconds, instances, unproven }) => [
    String(n),
    threeDigits(meanSeconds),
    `${instances - unproven}/${instances}`,
  ]);
  const [{ algorithm, experiment }] = times;
  return `Mean time of ${algorithm} in experiment ${experiment}\n\n${align([["n", "seconds", "proven"], ...lines])}`;
}

function threeDigits(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(3);
}

function align(lines: readonly (readonly string[])[]): string {
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  return lines.map((line) => `${line.map((cell, column) => cell.padStart(widths[column])).join("  ")}\n`).join("");
}
