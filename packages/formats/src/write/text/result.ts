import type { Baseline, Figure, Instance, PlanCheck, Solved, TimedStage, Unsolved } from "@filterplan/model";
import { printable } from "../../printable.js";
import { showFigure, showPercent } from "../figures.js";
import { conditions, headline, idleSentence, noteSentence, STOPS } from "./sentences.js";
import { stagesTable } from "./stages.js";
import { paragraphs, table } from "./table.js";
import { showThroughput, valueRows } from "./values.js";

/** The report of a plan: the verdict, its values beside those of the written order, and its stages. */
export async function solvedText(result: Solved, stages: readonly TimedStage[]): Promise<string> {
  const { name, goal, units, baseline } = result;
  const values = valueRows(result, units);
  const rows = baseline ? besideBaseline(values, baseline, goal.replicate ?? false) : values;
  return paragraphs(
    verdict(result)
      .map((line, at) => headline(at === 0 ? name : undefined, line))
      .join("\n"),
    await table(rows, "llll"),
    await stagesTable(stages, units),
    idleSentence(result.idle ?? [], goal.replicate ?? false),
    noteSentence(result.note),
  );
}

function verdict({ status, goal, algorithm, stoppedBy, lowerBound, gap }: Solved): string[] {
  const aim = `the least ${goal.minimize}${conditions(goal)}`;
  if (status === "optimal") return [`Optimal: proven to have ${aim} (${algorithm}).`];
  return [
    `Feasible: not proven to have ${aim} (${algorithm}); ${STOPS[stoppedBy]}.`,
    `No plan has a ${goal.minimize} under ${showFigure(lowerBound)}: the gap is ${showPercent(gap)}.`,
  ];
}

function besideBaseline(values: string[][], { period, latency, gain }: Baseline, replicate: boolean): string[][] {
  const times = (ratio: Figure | undefined): string => (ratio === undefined ? "" : `${showFigure(ratio, 3)}×`);
  return [
    ["", "This plan", replicate ? "As written, equal split" : "As written", "Gain"],
    [...values[0], showFigure(period), ""],
    [...values[1], showThroughput(period), times(gain.throughput)],
    [...values[2], showFigure(latency), times(gain.latency)],
  ];
}

export function unsolvedText({ name, status, reason, lowerBound, goal, note }: Unsolved): string {
  return paragraphs(
    headline(name, `${status === "infeasible" ? "Infeasible" : "Unknown"}: ${reason}.`),
    Boolean(lowerBound) && `No plan has a ${goal.minimize} under ${showFigure(lowerBound ?? 0)}.`,
    noteSentence(note),
  );
}

export async function checkText({ name, note, units, goal }: Instance, check: PlanCheck): Promise<string> {
  if (check.valid) {
    return paragraphs(
      headline(name, "Valid plan."),
      await table(valueRows(check, units), "ll"),
      await stagesTable(check.stages, units),
      idleSentence(check.idle, goal.replicate),
    );
  }
  const { period, latency, exact, faults } = check;
  return paragraphs(
    [headline(name, "Invalid plan:"), ...faults.map((fault) => `- ${printable(fault)}`)].join("\n"),
    period !== undefined && latency !== undefined && (await table(valueRows({ period, latency, exact }, units), "ll")),
    noteSentence(note),
  );
}
