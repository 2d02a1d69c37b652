import type { LimitFunction } from "p-limit";
import type { Items, StepContext } from "./types.js";

/** How long steps that never wait may keep timers and I/O, and so an abort, from their turn. */
const LONGEST_BUSY_MS = 20;

/** The calls in flight and the open iterators of one run or profile, so that they can all be stopped. */
export class Scope {
  /** Resolves with the first reason to stop. */
  readonly stopped: Promise<unknown>;
  private readonly controller = new AbortController();
  private readonly calls = new Set<AbortController>();
  /** Each open iterator, and whether it is being read. */
  private readonly iterators = new Map<AsyncIterator<unknown>, boolean>();
  private readonly closing: Promise<unknown>[] = [];
  private timer?: { readonly since: number; readonly fired: Promise<void> };

  constructor(outer: AbortSignal | undefined) {
    outer?.throwIfAborted();
    const { signal } = this.controller;
    const abort = (): void => this.stop(outer?.reason);
    outer?.addEventListener("abort", abort);
    signal.addEventListener("abort", () => outer?.removeEventListener("abort", abort));
    this.stopped = new Promise((resolve) => signal.addEventListener("abort", () => resolve(signal.reason)));
  }

  /** Signals the calls in flight and closes the iterators. Only the first reason counts. */
  readonly stop = (reason?: unknown): void => {
    if (this.isStopped) return;
    this.controller.abort(reason);
    for (const call of this.calls) call.abort(reason);
    for (const [iterator, isReading] of this.iterators) {
      const closed = Promise.allSettled([(async () => iterator.return?.())()]);
      // A generator closes only after the read in progress, which may never end.
      if (!isReading) this.closing.push(closed);
    }
  };

  async close(): Promise<void> {
    this.stop();
    await Promise.all(this.closing);
  }

  get isStopped(): boolean {
    return this.controller.signal.aborted;
  }

  throwIfStopped(): void {
    this.controller.signal.throwIfAborted();
  }

  /** Each call has a signal of its own, so the listeners that steps leave on it do not pile up. */
  async withContext<Result>(pool: string, work: (context: StepContext) => Promise<Result>): Promise<Result> {
    this.throwIfStopped();
    const call = new AbortController();
    this.calls.add(call);
    try {
      return await work({
        pool,
        // Most steps never ask for it, and it is slow to make.
        get signal() {
          return call.signal;
        },
      });
    } finally {
      this.calls.delete(call);
    }
  }

  /** Like `for await`, but a stop closes the iterator even while `visit` waits. An error of `visit` is a stop. */
  async forEach(items: Items, visit: (item: unknown, index: number) => unknown): Promise<void> {
    const iterator = Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : asAsync(items);
    try {
      for (let index = 0; ; index++) {
        this.throwIfStopped();
        this.iterators.set(iterator, true);
        const { done, value } = await iterator.next();
        if (done) return;
        this.iterators.set(iterator, false);
        try {
          await this.yieldIfBusy();
          this.throwIfStopped();
          await visit(value, index);
        } catch (error) {
          this.stop(error);
        }
      }
    } finally {
      this.iterators.delete(iterator);
    }
  }

  /**
   * Runs `produce`, whose `start` waits for room under `limit` and then leaves a task running. Settles as `produce`
   * did, once the tasks have ended. An error of a task is a stop.
   */
  async withTasks(
    limit: LimitFunction,
    produce: (start: (task: () => Promise<void>) => Promise<void>) => Promise<void>,
  ): Promise<void> {
    const running = new Set<Promise<unknown>>();
    const start = (task: () => Promise<void>): Promise<void> =>
      new Promise((started) => {
        const ended: Promise<unknown> = limit(() => {
          started();
          return task().catch(this.stop);
        }).then(() => running.delete(ended));
        running.add(ended);
      });
    try {
      await produce(start);
    } finally {
      await Promise.all(running);
    }
  }

  /** Waits for a timer only if it is overdue, so steps that do wait lose no time. */
  private yieldIfBusy(): Promise<void> | undefined {
    this.timer ??= {
      since: performance.now(),
      fired: new Promise((resolve) => setTimeout(resolve)).then(() => {
        this.timer = undefined;
      }),
    };
    return performance.now() - this.timer.since > LONGEST_BUSY_MS ? this.timer.fired : undefined;
  }
}

async function* asAsync(items: Iterable<unknown>): AsyncGenerator {
  yield* items;
}
