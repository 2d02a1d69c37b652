import type { InstanceInput } from "@filterplan/model";
import pLimit from "p-limit";
import { checkCount, checkItems, checkOptionsAmong, refuse } from "./arguments.js";
import { instanceOf } from "./sample.js";
import { Scope } from "./scope.js";
import { describe } from "./step-error.js";
import { type CheckedStep, call, changesSeen, checkSteps, expand } from "./steps.js";
import { type Call, Tally } from "./tally.js";
import type { Items, Step } from "./types.js";

export interface ProfileOptions {
  /** Stops the profile, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called after each item, with the number of items done. */
  readonly onProgress?: (progress: { readonly items: number }) => void;
  /** Items measured at once, within each step's `maxWorkers`. Raise it only where every step waits. Default: 1. */
  readonly concurrency?: number;
  /** A step's calls are not timed until so many of them have ended. Their verdicts count. Default: 3. */
  readonly warmUp?: number;
  /** The pool that the steps are told they are called for. Default: `worker`. */
  readonly pool?: string;
}

/**
 * Measures the steps on a sample of items, and gives an instance in seconds to which only `servers` need be added.
 * Each step is called once on every item that its required steps passed, so the instance's `sample` shows which filters
 * drop the same items. The steps really run, side effects included.
 * @throws {@link StepError} if a step throws, and `InputError` if the steps are wrong or no item reaches one of them.
 */
export async function profile(
  steps: readonly Step[],
  items: Items,
  options: ProfileOptions = {},
): Promise<InstanceInput<number>> {
  checkOptionsAmong(options, ["signal", "onProgress", "concurrency", "warmUp", "pool"]);
  const { signal, onProgress, concurrency = 1, warmUp = 3, pool = "worker" } = options;
  const checked = checkSteps(steps);
  checkItems(items);
  checkCount(concurrency, ["concurrency"], 1);
  checkCount(warmUp, ["warmUp"], 0);
  if (typeof pool !== "string") refuse(["pool"], `expected the id of a pool, not ${describe(pool)}`);
  const scope = new Scope(signal);
  const timed = inProfilingOrder(checked).map((step) => ({ step, measure: meterOf(step, scope, pool, warmUp) }));
  const tally = new Tally(checked);

  /** Takes an item on from the step at `from`. `calls` are those made so far, on it and on what it is a piece of. */
  async function trace(entering: unknown, index: number, from: number, calls: Map<string, Call>): Promise<void> {
    let item = entering;
    for (let at = from; at < timed.length; at++) {
      const { step, measure } = timed[at];
      if (!step.service.after.every((id) => calls.get(id)?.outputs)) continue;
      const { outputs, ...time } = await measure(item, index);
      calls.set(step.id, { ...time, outputs: outputs.length });
      if (outputs.length > 1) {
        for (const piece of outputs) await trace(piece, index, at + 1, new Map(calls));
        return;
      }
      if (outputs.length === 1) item = outputs[0];
    }
    tally.add(calls);
  }

  let done = 0;
  const traced = scope.withTasks(pLimit(concurrency), (start) =>
    scope.forEach(items, (item, index) =>
      start(async () => {
        await trace(item, index, 0, new Map());
        scope.throwIfStopped();
        done++;
        onProgress?.({ items: done });
      }),
    ),
  );
  try {
    await Promise.race([traced, scope.stopped]);
    scope.throwIfStopped();
  } finally {
    await scope.close();
  }
  if (done === 0) refuse(["items"], "there are none to profile; give a few hundred");
  const written = steps.flatMap(({ id }) => checked.filter((step) => step.id === id));
  return instanceOf(written, tally, done);
}

/** Each filter goes before the first change that it does not require, and so sees what it will see in a run. */
function inProfilingOrder(steps: readonly CheckedStep[]): CheckedStep[] {
  const changes = steps.filter(({ kind }) => kind !== "filter");
  const rank = (step: CheckedStep): number => 2 * changesSeen(step, changes) + (step.kind === "filter" ? 0 : 1);
  return steps.toSorted((a, b) => rank(a) - rank(b));
}

type Meter = (item: unknown, index: number) => Promise<Omit<Call, "outputs"> & { outputs: unknown[] }>;

function meterOf(step: CheckedStep, scope: Scope, pool: string, warmUp: number): Meter {
  const limit = pLimit(step.service.maxWorkers ?? Infinity);
  let ended = 0;
  return (item, index) =>
    limit(() =>
      scope.withContext(pool, async (context) => {
        const [isWarm, outputs, start] = [ended >= warmUp, [] as unknown[], performance.now()];
        if (step.kind === "flatMap") {
          await scope.forEach(expand(step, item, index, context), (piece) => outputs.push(piece));
        } else {
          const result = await call(step, item, index, context);
          if (step.kind === "map") outputs.push(result);
          else if (result) outputs.push(item);
        }
        ended++;
        return { seconds: (performance.now() - start) / 1000, isWarm, outputs };
      }),
    );
}
