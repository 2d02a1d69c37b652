import { once, setMaxListeners } from "node:events";
import { Worker } from "node:worker_threads";
import type { Batch, BatchResult, Campaign } from "@filterplan/experiments";

/** The build writes `worker.ts` beside the bundle, under this name. */
export const WORKER_FILE = new URL("./experiment-worker.cjs", import.meta.url);

/** Measures the batches on up to `jobs` threads, and reports each as it finishes. It ends early if `signal` aborts. */
export async function measureOnThreads(
  campaign: Campaign,
  batches: readonly Batch[],
  { jobs, signal }: { jobs: number; signal: AbortSignal },
  onResult: (result: BatchResult) => void,
): Promise<void> {
  setMaxListeners(jobs + 1, signal);
  const queue = batches.values();
  const workers = batches.slice(0, jobs).map(() => new Worker(WORKER_FILE, { workerData: campaign }));
  const drain = async (worker: Worker): Promise<void> => {
    for (const batch of queue) {
      worker.postMessage(batch);
      const [result] = await once(worker, "message", { signal });
      onResult(result);
    }
  };
  try {
    await Promise.all(workers.map(drain));
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
