import type { Front } from "@filterplan/model";
import { conditions, headline, ignoredSentence, noteSentence, STOPS } from "./sentences.js";
import { paragraphs, table } from "./table.js";
import { showThroughput, showValue, valueLabels } from "./values.js";

/** What a front is, in one sentence. */
function frontVerdict({ points, complete, stoppedBy, goal, reason }: Front): string {
  if (points.length === 0) return `${complete ? "Infeasible" : "Unknown"}: ${reason}.`;
  const count = `${points.length} ${points.length === 1 ? "point" : "points"}${conditions(goal)}`;
  return complete
    ? `The whole front, proven: ${count}.`
    : `Incomplete front: the best ${count} found; ${STOPS[stoppedBy]}.`;
}

export async function frontText(front: Front): Promise<string> {
  const { period, throughput, latency } = valueLabels(front.units);
  const rows = front.points.map((point, at) => [
    `${at + 1}`,
    showValue(point, "period"),
    showThroughput(point.period),
    showValue(point, "latency"),
  ]);
  return paragraphs(
    headline(front.name, frontVerdict(front)),
    rows.length > 0 && (await table([["#", period, throughput, latency], ...rows], "rlll")),
    rows.length > 0 && "With --format json, each point comes with its plan.",
    ignoredSentence(front.ignored),
    noteSentence(front.note),
  );
}
