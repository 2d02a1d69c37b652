/** HiGHS blocks its thread. It runs on one of its own, so that this one still sees Ctrl-C and shows progress. */
import { Worker } from "node:worker_threads";
import {
  InputError,
  type Instance,
  type InstanceInput,
  type Issue,
  instanceDocument,
  type Progress,
  type Result,
} from "@filterplan/model";
import type { SolveOptions } from "@filterplan/planner";

export interface Request {
  readonly instance: InstanceInput;
  readonly options: SolveOptions;
  /** Set to 1 to stop the work. */
  readonly stop: Int32Array;
}

export type Reply =
  { readonly progress: Progress } | { readonly result: Result } | { readonly issues: readonly Issue[] };

let worker: Worker | undefined;

export function solveOnThread(
  instance: Instance,
  { signal, onProgress, ...options }: SolveOptions & { signal: AbortSignal },
): Promise<Result> {
  // One thread serves a whole batch, so that the solver loads once.
  worker ??= new Worker(new URL("./solve-worker.cjs", import.meta.url));
  const thread = worker;
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const abort = (): void => void Atomics.store(stop, 0, 1);
  return new Promise<Result>((resolve, reject) => {
    thread.on("message", (reply: Reply) => {
      if ("progress" in reply) onProgress?.(reply.progress);
      else if ("result" in reply) resolve(reply.result);
      else reject(new InputError(reply.issues));
    });
    thread.on("error", (error) => {
      worker = undefined;
      reject(error);
    });
    thread.ref();
    signal.addEventListener("abort", abort);
    if (signal.aborted) abort();
    thread.postMessage({ instance: instanceDocument(instance), options, stop } satisfies Request);
  }).finally(() => {
    signal.removeEventListener("abort", abort);
    thread.removeAllListeners("message").removeAllListeners("error").unref();
  });
}
