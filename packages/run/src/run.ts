import type { Plan, SizingPlan } from "@filterplan/model";
import { checkCount, checkItems, checkOptionsAmong } from "./arguments.js";
import { Execution } from "./execution.js";
import { Scope } from "./scope.js";
import { type Stage, stagesOf, workersOf } from "./stages.js";
import { checkSteps } from "./steps.js";
import type { AnyItem, Items, Step } from "./types.js";

export interface RunOptions {
  /** Stops the run, which then throws the signal's reason. */
  readonly signal?: AbortSignal;
  /**
   * The most inputs under way at once, and the most pieces of each flatMap.
   * Default: 2 for each worker and 32 for each stage.
   */
  readonly maxItems?: number;
}

/** With queues this long, equally busy stages whose times vary as much as an exponential's idle about 3 % of the time. */
const QUEUED_PER_STAGE = 32;

/**
 * Runs a plan from `size` or `solve`, and yields the items that pass, as they finish. A stage's workers are its calls in
 * flight. Nothing is read until the first item is asked for, and leaving the loop stops the run and closes the source.
 *
 * If a step throws, the items that had finished come out, and then a {@link StepError}. If the source throws, the items
 * that it gave are finished first. Calls in flight at a stop are signalled, and not waited for.
 * @throws `InputError` at once, if there is no plan, it does not suit the steps, or an option is wrong.
 */
export function run<Output = AnyItem>(
  plan: Plan | SizingPlan | undefined,
  steps: readonly Step[],
  items: Items,
  options: RunOptions = {},
): AsyncGenerator<Output, void, undefined> {
  const stages = stagesOf(plan, checkSteps(steps));
  checkItems(items);
  checkOptionsAmong(options, ["signal", "maxItems"]);
  const { signal, maxItems = stages.reduce((sum, stage) => sum + 2 * workersOf(stage) + QUEUED_PER_STAGE, 0) } =
    options;
  return outputsOf(stages, items, checkCount(maxItems, ["maxItems"], 1), signal);
}

async function* outputsOf<Output>(
  stages: readonly Stage[],
  items: Items,
  maxItems: number,
  signal: AbortSignal | undefined,
): AsyncGenerator<Output, void, undefined> {
  const scope = new Scope(signal);
  let isComplete = false;
  const finished = new ReadableStream<{ item: unknown; taken: () => void }>({
    start(queue) {
      const deliver = (item: unknown): Promise<void> =>
        new Promise((taken) => {
          scope.throwIfStopped();
          queue.enqueue({ item, taken });
        });
      scope.stopped.then(() => queue.close());
      new Execution(stages, maxItems, scope, deliver).consume(items).then(() => {
        isComplete = !scope.isStopped;
        scope.stop();
      }, scope.stop);
    },
  }).getReader();
  try {
    for (let next = await finished.read(); !next.done; next = await finished.read()) {
      signal?.throwIfAborted();
      next.value.taken();
      yield next.value.item as Output;
    }
    if (!isComplete) throw await scope.stopped;
  } finally {
    await scope.close();
  }
}
