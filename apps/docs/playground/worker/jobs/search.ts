import type { Figure, FrontPoint, Instance } from "@filterplan/model";
import { pareto, solve } from "@filterplan/planner";
import type { Settings } from "../../sheet/sheet.js";
import { instanceOf } from "../../sheet/to-instance.js";
import { type Answer, frontAnswer, planAnswer, tradeOffOf } from "./answer.js";
import { findSizing } from "./size.js";
import { type Context, pack, type Question } from "./values.js";

/** Runs a search, and reports as it goes. */
export function search(question: Question, context: Context): Promise<Answer> {
  const { sheet, settings, task } = question;
  if (task === "size") return findSizing(question, context);
  return (task === "plan" ? findPlan : findFront)(instanceOf(sheet), settings, context);
}

async function findPlan(
  instance: Instance,
  { algorithm, timeLimit }: Settings,
  { signal, report }: Context,
): Promise<Answer> {
  let sent: Figure | undefined;
  const result = await solve(instance, {
    algorithm,
    timeLimit,
    signal,
    onProgress({ plan, ...progress }) {
      report(plan && progress.value !== sent ? { ...progress, plan: pack(plan) } : progress);
      sent = progress.value;
    },
  });
  return planAnswer(result);
}

async function findFront(instance: Instance, { timeLimit }: Settings, { signal, report }: Context): Promise<Answer> {
  let sent: readonly FrontPoint[] = [];
  const front = await pareto(instance, {
    timeLimit,
    signal,
    onProgress({ seconds, points }) {
      if (points.some((point, at) => point !== sent[at])) report({ seconds, points: points.map(tradeOffOf) });
      sent = points;
    },
  });
  return frontAnswer(front);
}
