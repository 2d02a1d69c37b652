/** The other end of `solve-on-thread.ts`. */
import { parentPort } from "node:worker_threads";
import { InputError } from "@filterplan/model";
import { solve } from "@filterplan/planner";
import type { Reply, Request } from "./solve-on-thread.js";

function send(reply: Reply): void {
  parentPort?.postMessage(reply);
}

parentPort?.on("message", async ({ instance, options, stop }: Request) => {
  const signal = {
    get aborted(): boolean {
      return Atomics.load(stop, 0) === 1;
    },
  };
  try {
    send({ result: await solve(instance, { ...options, signal, onProgress: (progress) => send({ progress }) }) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    send({ issues: error.issues });
  }
});
