import { checkSizing, type Instance, sizingHeadingOf } from "@filterplan/model";
import { size } from "@filterplan/sizing";
import { instanceOf } from "../../sheet/to-instance.js";
import { type SizingAnswer, sizingAnswer } from "./answer.js";
import { type Context, pack, type Question, type Update, unpack } from "./values.js";

export async function findSizing({ sheet, settings, setUp }: Question, context: Context): Promise<SizingAnswer> {
  const instance = instanceOf(sheet);
  const limits = { timeLimit: settings.timeLimit, signal: context.signal };
  if (setUp && "plan" in setUp) return sizingAnswer(checkSizing(instance, setUp.plan));
  if (setUp) {
    // The workers are placed as well as they can be, and only then held to the target.
    const target = { ...instance.target, throughput: undefined, budget: undefined };
    const placed = await size({ ...instance, target }, { ...limits, ...setUp, gap: 0 });
    if (placed.plan) return sizingAnswer(checkSizing(instance, placed.plan));
    if (placed.status === "unknown") return sizingAnswer(placed);
    return sizingAnswer({ ...sizingHeadingOf(instance), valid: false, faults: [placed.reason] });
  }
  let sent: number | undefined;
  const result = await size(instance, {
    ...limits,
    gap: settings.gap,
    onProgress({ plan, ...progress }) {
      context.report(plan && progress.value !== sent ? { ...progress, sizing: pack(plan) } : progress);
      sent = progress.value;
    },
  });
  return sizingAnswer(result);
}

/** Cancelled from the outset, `size` only evaluates the plan that was last reported. The bound is the last too. */
export async function salvageSizing(instance: Instance, last: Update): Promise<SizingAnswer> {
  const result = await size(instance, { start: last.sizing && unpack(last.sizing), signal: AbortSignal.abort() });
  if (result.status !== "feasible") return sizingAnswer(result);
  const value = instance.target?.throughput ? result.price : result.period;
  const lowerBound = Math.min(value, Math.max(result.lowerBound, Number(last.lowerBound ?? 0)));
  return sizingAnswer({ ...result, lowerBound, gap: 1 - lowerBound / value });
}
