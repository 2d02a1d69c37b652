/** The curve of price against throughput. It stands for as long as only the throughput or the budget changes. */
import { computed, shallowRef } from "vue";
import type { Sheet } from "../sheet/sheet.js";
import { messageOf } from "../text.js";
import type { CurveAnswer } from "../worker/jobs/curve.js";
import type { Question } from "../worker/jobs/values.js";
import { Interrupted } from "../worker/thread.js";
import { solver } from "./threads.js";

interface Curve {
  readonly subject: string;
  readonly answer?: CurveAnswer;
  readonly error?: string;
}

export const curve = shallowRef<Curve>();
export const isTracing = computed(() => !!curve.value && !curve.value.answer && !curve.value.error);

function subjectOf({ services, servers, sample, target }: Sheet): string {
  const { throughput: _throughput, budget: _budget, ...rest } = target;
  return JSON.stringify([services, servers, sample, rest]);
}

/** Forgets a curve that is cut short, or is not of this sheet. */
export function keepCurveFor(sheet?: Sheet): void {
  const { subject, answer } = curve.value ?? {};
  const isWhole = answer && answer.stoppedBy !== "cancelled" && answer.stoppedBy !== "time";
  if (!isWhole || !sheet || subject !== subjectOf(sheet)) curve.value = undefined;
}

export async function traceCurve(question: Question, signal: AbortSignal): Promise<void> {
  if (curve.value) return;
  const mine = { subject: subjectOf(question.sheet) };
  curve.value = mine;
  const outcome = await solver.call("findCurve", question, { signal }).then(
    (answer) => ({ ...mine, answer }),
    (error) => (error instanceof Interrupted ? undefined : { ...mine, error: messageOf(error) }),
  );
  if (curve.value === mine) curve.value = outcome;
}
