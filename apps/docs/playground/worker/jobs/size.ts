import { checkSizing, type Instance, type SizingResult, sizingHeadingOf, type Target } from "@filterplan/model";
import { size } from "@filterplan/sizing";
import { instanceOf } from "../../sheet/to-instance.js";
import { type SizingAnswer, sizingAnswer } from "./answer.js";
import { type Context, pack, type Question, type Update, unpack } from "./values.js";

export async function findSizing({ sheet, settings, setUp }: Question, context: Context): Promise<SizingAnswer> {
  const instance = instanceOf(sheet);
  const limits = { timeLimit: settings.timeLimit, signal: context.signal };
  if (setUp && "plan" in setUp) return sizingAnswer(checkSizing(instance, setUp.plan));
  if (setUp) {
    // The workers go where they do the most within the budget, or else cost least. Only then are they held to the target.
    const place = (aim: Target): Promise<SizingResult> =>
      size({ ...instance, target: { ...instance.target, ...aim } }, { ...limits, ...setUp, gap: 0 });
    let placed = await place({ throughput: undefined });
    if (instance.target?.budget && placed.status === "infeasible")
      placed = await place({ throughput: 0, budget: undefined });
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
