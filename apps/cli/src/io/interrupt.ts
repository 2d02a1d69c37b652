import { EXIT } from "../exit.js";

/** npx and pnpm pass on a signal that the terminal has sent too, so one key press can arrive twice. */
const ECHO_MILLISECONDS = 500;

/** Runs work that Ctrl-C or a request to terminate asks to stop. A second Ctrl-C ends the process. */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let first: number | undefined;
  const interrupt = (): void => {
    first ??= performance.now();
    if (performance.now() > first + ECHO_MILLISECONDS) process.exit(EXIT.interrupted);
    controller.abort();
  };
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  try {
    return await work(controller.signal);
  } finally {
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
  }
}
