import { type InstanceItem, type ReadOptions, readInstances } from "@filterplan/formats";
import { sourceOf } from "./input.js";

type Step = IteratorResult<InstanceItem, undefined>;

/** The instances of a file. It reads ahead only when asked, since a pipe may be waiting for our first answer. */
export class Items {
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
        if (signal.aborted) return;
        step = await unlessAborted(step === this.first ? this.readSecond() : this.rest.next(), signal);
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
    signal.addEventListener("abort", stop);
    step.then(resolve, reject).finally(() => signal.removeEventListener("abort", stop));
  });
}
