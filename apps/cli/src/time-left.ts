import type { LimitFlags } from "./flags.js";

const DEFAULT_SECONDS = 10;

/** The clock and the processor's time at the last answer, in seconds. Both start at 0 with the process. */
let last = { clock: 0, processor: 0 };

function now(): typeof last {
  const { user, system } = process.cpuUsage();
  return { clock: performance.now() / 1e3, processor: (user + system) / 1e6 };
}

/**
 * Runs a search within what is left of the time limit once its instance has been read. Waiting for input is not
 * counted, which the processor's time tells apart, and the search keeps at least half.
 */
export async function withTimeLeft<T>(flags: LimitFlags, search: (timeLimit: number) => Promise<T>): Promise<T> {
  const limit = flags.timeLimit ?? (flags.workLimit === undefined ? DEFAULT_SECONDS : Infinity);
  const { clock, processor } = now();
  const result = await search(limit - Math.min(clock - last.clock, processor - last.processor, limit / 2));
  last = now();
  return result;
}
