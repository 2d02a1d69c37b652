/** The entry of every worker. It runs the jobs that the page names. */
import type { Context } from "./jobs/values.js";
import type { Reply, Request } from "./protocol.js";

const running = new Map<number, AbortController>();

function send(reply: Reply): void {
  postMessage(reply);
}

addEventListener("message", async ({ data: request }: MessageEvent<Request>) => {
  const { id } = request;
  if ("cancel" in request) return running.get(id)?.abort();
  const controller = new AbortController();
  running.set(id, controller);
  try {
    // Loaded apart, so that no lazy chunk imports this entry: Safari would run it a second time.
    const jobs = await import("./jobs/index.js");
    const job = jobs[request.name] as (input: unknown, context: Context) => unknown;
    const output = await job(request.input, { signal: controller.signal, report: (update) => send({ id, update }) });
    send({ id, output });
  } catch (error) {
    send({ id, error: error instanceof Error ? error.message : String(error) });
  } finally {
    running.delete(id);
  }
});
