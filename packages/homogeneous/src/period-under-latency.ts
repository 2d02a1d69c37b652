/**
 * The least period under a bound on the latency: the converse of Algorithms 3 and 4. Exact.
 *
 * The least latency only falls as the bound on the period rises, so bisect on that bound. Each success
 * moves the upper end to the period of a real plan. The search ends when a run that asks for strictly
 * less fails, so the answer is exact and no precision has to be chosen.
 */
import type { Steps } from "@filterplan/model";
import { Quantity } from "./numbers/quantity.js";
import type { PeriodBound } from "./period-bound.js";
import type { Schedule } from "./schedule.js";

/** The plan of least latency within a bound on the period, if that latency is acceptable. */
export type Probe = (bound: PeriodBound) => Steps<Schedule | undefined>;

/** `start` is any answer of the probe. `leastPeriod` gives the least period at any latency. */
export function* periodUnderLatency(
  start: Schedule,
  probe: Probe,
  leastPeriod: () => Steps<Quantity>,
): Steps<Schedule> {
  let best = start;
  let logTooLow: number | undefined;
  for (;;) {
    const better = yield* probe({ value: best.period, strict: true });
    if (!better) return best;
    best = better;
    if (logTooLow === undefined) {
      const floor = yield* leastPeriod();
      const ideal = yield* probe({ value: floor });
      if (ideal) return ideal;
      logTooLow = floor.log();
    }
    const logHigh = best.period.log();
    const logMiddle: number = (logTooLow + logHigh) / 2;
    // Where logarithms no longer tell the ends apart, only the strict runs go on.
    if (logHigh - logMiddle < 1e-14 * (1 + Math.abs(logHigh))) continue;
    const halfway = yield* probe({ value: Quantity.near(logMiddle) });
    if (halfway) best = halfway;
    else logTooLow = logMiddle;
  }
}
