import type { CampaignReport } from "../campaign/report.js";
import type { Row } from "../campaign/summarize.js";

const COLUMNS: readonly (keyof Row)[] = [
  "experiment",
  "n",
  "algorithm",
  "meanPeriod",
  "meanLatency",
  "confidence95",
  "meanRatio",
  "worstRatio",
  "worstSeed",
  "optimalShare",
  "provenShare",
  "unproven",
  "meanGap",
  "instances",
  "meanSeconds",
];

/** Ten digits: the optimum is proven to one part in 10^9. */
function cell(value: Row[keyof Row]): string | number {
  return typeof value === "number" ? Number(value.toPrecision(10)) : (value ?? "");
}

/** A campaign as CSV, with a line for each {@link Row} and a column for each of its fields. */
export function campaignToCsv(report: CampaignReport): string {
  const lines = report.rows.map((row) => COLUMNS.map((column) => cell(row[column])));
  return [COLUMNS, ...lines].map((line) => `${line.join(",")}\n`).join("");
}
