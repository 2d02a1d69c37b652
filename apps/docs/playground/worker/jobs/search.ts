import { configureHighs } from "@filterplan/ilp";
import type { Figure, FrontPoint, Instance } from "@filterplan/model";
import { pareto, solve } from "@filterplan/planner";
import highsUrl from "highs/runtime?url";
import { instanceOf } from "../../sheet/convert.js";
import type { Settings, Sheet, Task } from "../../sheet/sheet.js";
import { type Answer, frontAnswer, planAnswer, tradeOffOf } from "./answer.js";
import { type Context, pack } from "./values.js";

configureHighs({ locateFile: () => highsUrl });

export interface Question {
  readonly sheet: Sheet;
  readonly settings: Settings;
  readonly task: Task;
}

/** Runs the planner, and reports as it goes. */
export function search({ sheet, settings, task }: Question, context: Context): Promise<Answer> {
  return (task === "plan" ? findPlan : findFront)(instanceOf(sheet), settings, context);
}

async function findPlan(instance: Instance, settings: Settings, { signal, report }: Context): Promise<Answer> {
  let sent: Figure | undefined;
  const result = await solve(instance, {
    ...settings,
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
