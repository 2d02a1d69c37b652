import { showFigure, showPercent } from "@filterplan/formats";
import type { Progress } from "@filterplan/model";

/** Work that ends sooner shows no progress. */
const QUIET_SECONDS = 0.4;
const CLEAR_LINE = "\r\u001b[K";

/** Shows the state of long work. */
export type ShowProgress = (seconds: number, state: string) => void;

/** Runs work with a progress line on standard error, which is gone afterwards. Off a terminal, `show` is undefined. */
export async function withProgress<T>(work: (show: ShowProgress | undefined) => Promise<T>): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return work(undefined);
  let isShown = false;
  try {
    return await work((seconds, state) => {
      if (seconds < QUIET_SECONDS) return;
      isShown = true;
      stderr.write(
        CLEAR_LINE + `${seconds.toFixed(1)} s  ${state}  (Ctrl-C stops)`.slice(0, (stderr.columns || 80) - 1),
      );
    });
  } finally {
    if (isShown) stderr.write(CLEAR_LINE);
  }
}

export function describeProgress({ value, lowerBound, gap }: Progress): string {
  const bound = `bound ${showFigure(lowerBound)}`;
  return value === undefined
    ? `no plan yet  ${bound}`
    : `best ${showFigure(value)}  ${bound}  gap ${showPercent(gap ?? 1)}`;
}
