import { type ShallowRef, shallowRef, watch } from "vue";
import { messageOf } from "../text.js";
import type { Input, JobName, Output } from "../worker/protocol.js";
import { desk } from "./threads.js";

interface Job<Value> {
  /** The last output. It stays while the next is on its way. */
  readonly output: ShallowRef<Value | undefined>;
  readonly error: ShallowRef<string | undefined>;
  readonly pending: ShallowRef<boolean>;
}

/**
 * Keeps the output of a job in step with its input. Only the latest input waits its turn, so work never piles up.
 * With a `delay` in milliseconds, a pause in typing is awaited first.
 */
export function useJob<Name extends JobName>(
  name: Name,
  input: () => Input<Name> | undefined,
  delay = 0,
): Job<Output<Name>> {
  const job: Job<Output<Name>> = { output: shallowRef(), error: shallowRef(), pending: shallowRef(false) };
  let latest: Input<Name> | undefined;
  let isBusy = false;

  async function catchUp(): Promise<void> {
    const asked = latest;
    if (isBusy || asked === undefined) return;
    isBusy = true;
    try {
      job.output.value = await desk.call(name, asked);
      job.error.value = undefined;
    } catch (error) {
      job.output.value = undefined;
      job.error.value = messageOf(error);
    }
    isBusy = false;
    if (latest === asked) job.pending.value = false;
    else await catchUp();
  }

  watch(
    input,
    (next, _previous, onCleanup) => {
      latest = next;
      job.pending.value = next !== undefined;
      const timer = setTimeout(catchUp, delay);
      onCleanup(() => clearTimeout(timer));
    },
    { immediate: true },
  );
  return job;
}
