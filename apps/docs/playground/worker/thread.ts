import type { Update } from "./jobs/values.js";
import type { Input, JobName, Output, Reply, Request } from "./protocol.js";

/** How long a cancelled job has to answer, in milliseconds. */
const GRACE = 500;

/** The worker was ended before the job answered. */
export class Interrupted extends Error {}

interface CallOptions {
  /** Asks the job to stop. One that does not answer, as when HiGHS holds the thread, is ended with its worker. */
  readonly signal?: AbortSignal;
  readonly onUpdate?: (update: Update) => void;
}

interface Call extends CallOptions {
  resolve(output: unknown): void;
  reject(error: Error): void;
}

/** The page's end of a worker. The worker starts at the first call, and again after it has been ended. */
export class Thread {
  private worker: Worker | undefined;
  private readonly calls = new Map<number, Call>();
  private lastId = 0;

  call<Name extends JobName>(name: Name, input: Input<Name>, options: CallOptions = {}): Promise<Output<Name>> {
    const id = ++this.lastId;
    return new Promise((resolve, reject) => {
      this.calls.set(id, { ...options, resolve, reject });
      options.signal?.addEventListener("abort", () => this.cancel(id));
      this.send({ id, name, input });
    });
  }

  /** Ends the worker at once, and fails the calls that it had. */
  end(error: Error = new Interrupted("the work was stopped")): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const call of this.calls.values()) call.reject(error);
    this.calls.clear();
  }

  private cancel(id: number): void {
    if (!this.calls.has(id)) return;
    this.send({ id, cancel: true });
    setTimeout(() => this.calls.has(id) && this.end(), GRACE);
  }

  private send(request: Request): void {
    this.worker ??= this.start();
    this.worker.postMessage(request);
  }

  private start(): Worker {
    const worker = new Worker(new URL("./main.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    worker.onerror = ({ message }) => this.end(new Error(`${message ?? "the planner did not load"}. Reload the page`));
    return worker;
  }

  private receive(reply: Reply): void {
    const call = this.calls.get(reply.id);
    if ("update" in reply) {
      call?.onUpdate?.(reply.update);
      return;
    }
    this.calls.delete(reply.id);
    if ("error" in reply) call?.reject(new Error(reply.error));
    else call?.resolve(reply.output);
  }
}
