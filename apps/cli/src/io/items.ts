import { type InstanceItem, type ReadOptions, readInstances } from "@filterplan/formats";
import { sourceOf } from "./input.js";

type Step = IteratorResult<InstanceItem, undefined>;

/** How long a stopped batch waits to learn whether its input holds more. A pipe may never say. */
const PATIENCE_MILLISECONDS = 250;

/** The instances of a file. It reads ahead only when asked, since a pipe may be waiting for our first answer. */
export class Items {
  /** Whether the signal left instances unanswered. */
  wasCutShort = false;
  private second?: Promise<Step>;

  private constructor(
    private readonly path: string,
    private readonly first: Step,
    private readonly rest: AsyncIterator<InstanceItem, undefined>,
  ) {}

  static async open(path: string, options: ReadOptions): Promise<Items> {
    const items = readInstances(sourceOf(path), options);
    return new Items(path, await items.next(), items);
  }

  async areSeveral(): Promise<boolean> {
    return !(await this.readSecond()).done;
  }

  /** The items in order, up to the signal. */
  async *until(signal: AbortSignal): AsyncGenerator<InstanceItem> {
    try {
      for (let step = this.first; !step.done; ) {
        yield step.value;
        const next = step === this.first ? this.readSecond() : this.rest.next();
        step = await unlessAborted(next, signal);
        if (signal.aborted) {
          const last = unlessAborted(next, AbortSignal.timeout(PATIENCE_MILLISECONDS));
          this.wasCutShort = await last.then(({ done }) => !done).catch(() => true);
          return;
        }
      }
    } finally {
      // An open pipe would keep the process alive.
      if (this.path === "-") process.stdin.destroy();
    }
  }

  private readSecond(): Promise<Step> {
    this.second ??= this.rest.next();
    return this.second;
  }
}

function unlessAborted(step: Promise<Step>, signal: AbortSignal): Promise<Step> {
  return new Promise((resolve, reject) => {
    const stop = (): void => resolve({ done: true, value: undefined });
    if (signal.aborted) stop();
    signal.addEventListener("abort", stop);
    step.then(resolve, reject).finally(() => signal.removeEventListener("abort", stop));
  });
}
