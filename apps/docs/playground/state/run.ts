/** The search under way, or the last one. */
import type { Figure, Plan } from "@filterplan/model";
import { computed, shallowRef } from "vue";
import type { Task } from "../sheet/sheet.js";
import { messageOf } from "../text.js";
import type { Answer } from "../worker/jobs/answer.js";
import type { Question } from "../worker/jobs/search.js";
import type { Packed, Update } from "../worker/jobs/values.js";
import { Interrupted } from "../worker/thread.js";
import { settings, sheet } from "./editor.js";
import { desk, solver } from "./threads.js";

/** A moment at which the plan or the bound moved. */
export interface Sample {
  readonly seconds: number;
  readonly value?: Figure;
  readonly lowerBound?: Figure;
}

export interface Run {
  readonly question: Question;
  /** All that has been reported, each part at its latest. */
  readonly last: Update;
  readonly history: readonly Sample[];
  readonly isCancelled?: boolean;
  readonly answer?: Answer;
  readonly error?: string;
}

export const run = shallowRef<Run>();
/** A plan from a file. It is shown in place of a run. */
export const givenPlan = shallowRef<Packed<Plan>>();
export const isRunning = computed(() => !!run.value && !run.value.answer && !run.value.error);

let controller: AbortController | undefined;

export async function start(task: Task): Promise<void> {
  if (!sheet.value) return;
  clear();
  const question: Question = { sheet: sheet.value, settings: settings.value, task };
  const change = (changes: (current: Run) => Partial<Run>): void => {
    if (run.value?.question === question) run.value = { ...run.value, ...changes(run.value) };
  };
  controller = new AbortController();
  run.value = { question, last: { seconds: 0 }, history: [] };
  try {
    const onUpdate = (update: Update): void => change((current) => advance(current, update));
    const answer = await solver.call("search", question, { signal: controller.signal, onUpdate }).catch((error) => {
      if (!(error instanceof Interrupted) || run.value?.question !== question) throw error;
      return desk.call("salvage", { question, last: run.value.last });
    });
    change((current) => ({ ...advance(current, lastWord(answer, current.last.seconds)), answer }));
  } catch (error) {
    change(() => ({ error: messageOf(error) }));
  }
}

/** Stops the search, and keeps the best that it has found. */
export function cancel(): void {
  if (!run.value || !isRunning.value) return;
  run.value = { ...run.value, isCancelled: true };
  controller?.abort();
}

/** Stops the search, and forgets it. */
export function clear(): void {
  if (isRunning.value) solver.end();
  run.value = undefined;
  givenPlan.value = undefined;
}

function lastWord(answer: Answer, seconds: number): Update {
  if (answer.task === "front") return { seconds, points: answer.points };
  const { value, lowerBound, gap, plan } = answer;
  return { seconds, value, lowerBound, gap, plan };
}

function advance({ last, history }: Run, update: Update): Partial<Run> {
  const { seconds, value, lowerBound } = update;
  const hasMoved = value !== last.value || lowerBound !== last.lowerBound;
  return { last: { ...last, ...update }, history: hasMoved ? [...history, { seconds, value, lowerBound }] : history };
}
