import pLimit from "p-limit";
import { type Stage, workersOf } from "./stages.js";

/** Queues work for a stage's next free worker, and tells it that worker's pool. */
export type Workers = (work: (pool: string) => Promise<void>) => Promise<void>;

export function createWorkers(stage: Stage): Workers {
  const limit = pLimit(workersOf(stage));
  const pools = stage.workers.map(({ id, count }) => ({ id, free: count }));
  return (work) =>
    limit(async () => {
      const pool = pools[pools.findIndex(({ free }) => free > 0)];
      pool.free--;
      try {
        await work(pool.id);
      } finally {
        pool.free++;
      }
    });
}
