import { logAdd } from "../numbers/log.js";
import type { Problem } from "../problem.js";
import { logTotalSpeed, slowestPool, type Team } from "./draft.js";
import type { Layout } from "./layout.js";

/** What happens to one batch in a plan, by service, in natural logarithms. */
export interface Timing {
  readonly volume: number[];
  /** The service's share of the period. */
  readonly time: number[];
  /** When its last predecessor has finished. */
  readonly start: number[];
  /** When its slowest server has finished. */
  readonly finish: number[];
}

export function timing(problem: Problem, layout: Layout, teams: readonly Team[]): Timing {
  const { size, logCost, logSelectivity, pools } = problem;
  const [volume, time, start, finish] = [0, 0, 0, 0].map(() => new Array<number>(size).fill(-Infinity));
  // What rounding has dropped from each volume. Without it, a long chain drifts by parts in 10¹⁰.
  const dropped = new Array<number>(size).fill(0);
  const pass = (i: number, j: number): void => {
    const term = logSelectivity[j] + dropped[i];
    const sum = volume[i] + term;
    dropped[i] = sum === -Infinity ? 0 : term - (sum - volume[i]);
    volume[i] = sum;
  };
  let previous = -1;
  for (const i of layout.order) {
    if (previous >= 0 && layout.after[i] === layout.after[previous]) {
      volume[i] = volume[previous];
      dropped[i] = dropped[previous];
      start[i] = start[previous];
    } else {
      const { base, rest } = layout.splitAncestors(i);
      volume[i] = 0;
      if (base >= 0) {
        volume[i] = volume[base];
        dropped[i] = dropped[base];
        pass(i, base);
      }
      for (const j of rest) pass(i, j);
      for (const j of layout.after[i]) start[i] = Math.max(start[i], finish[j]);
    }
    const work = volume[i] + logCost[i];
    time[i] = work - logTotalSpeed(problem, teams[i]);
    finish[i] = logAdd(start[i], work - pools[slowestPool(teams[i])].logSpeed);
    previous = i;
  }
  return { volume, time, start, finish };
}
