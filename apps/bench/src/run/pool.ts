import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { sum } from "d3-array";
import { paths } from "../paths.js";
import { failure, type Outcome, type Task } from "./task.js";

/** More at once would share caches and memory, and slow each other. */
export const PROCESSES = Math.min(2, availableParallelism());

/** Runs tasks in child processes, each on one core. A process that crashes or hangs is replaced. */
export class Pool {
  private readonly idle: ChildProcess[] = [];
  private readonly waiting: (() => void)[] = [];

  constructor(private places: number = PROCESSES) {}

  /** Runs the tasks one after another in one process, as soon as one is free. */
  async run(tasks: readonly Task[]): Promise<Outcome[]> {
    if (this.places > 0) this.places--;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    const child = this.idle.pop() ?? fork(paths.worker, { serialization: "advanced" });
    try {
      const outcomes = await exchange(child, tasks);
      this.idle.push(child);
      return outcomes;
    } catch (error) {
      child.kill("SIGKILL");
      return tasks.map((task) => failure(task, (error as Error).message));
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.places++;
    }
  }

  /** Runs the tasks in whichever processes are free. */
  async share(tasks: readonly Task[]): Promise<Outcome[]> {
    return (await Promise.all(tasks.map((task) => this.run([task])))).flat();
  }

  close(): void {
    for (const child of this.idle.splice(0)) child.kill();
  }
}

async function exchange(child: ChildProcess, tasks: readonly Task[]): Promise<Outcome[]> {
  const patience = 60 + 2 * sum(tasks, (task) => task.timeLimit);
  const ended = new AbortController();
  const onExit = (): void => ended.abort("its process crashed");
  const timer = setTimeout(() => ended.abort(`no answer in ${patience} s`), patience * 1000);
  child.once("exit", onExit).send(tasks);
  try {
    const [outcomes] = await once(child, "message", { signal: ended.signal });
    return outcomes;
  } catch (error) {
    throw ended.signal.aborted ? new Error(ended.signal.reason) : error;
  } finally {
    clearTimeout(timer);
    child.off("exit", onExit);
  }
}
