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
  let previous = -1;
  for (const i of layout.order) {
    if (previous >= 0 && layout.after[i] === layout.after[previous]) {
      volume[i] = volume[previous];
      start[i] = start[previous];
    } else {
      const { base, rest } = layout.splitAncestors(i);
      volume[i] = base < 0 ? 0 : volume[base] + logSelectivity[base];
      for (const j of rest) volume[i] += logSelectivity[j];
      for (const j of layout.after[i]) start[i] = Math.max(start[i], finish[j]);
    }
    const work = volume[i] + logCost[i];
    time[i] = work - logTotalSpeed(problem, teams[i]);
    finish[i] = logAdd(start[i], work - pools[slowestPool(teams[i])].logSpeed);
    previous = i;
  }
  return { volume, time, start, finish };
}
