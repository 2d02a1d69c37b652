/** A schedule up to some time. Nodes share their past, and never change. Times are plain numbers, in the lattice's unit. */
import type { Platform } from "../../staffing/platform.js";
import type { Arc, ClosedSet } from "./lattice.js";

/** A time at which services may start: 0, or a finish. */
export interface Event {
  readonly time: number;
  readonly finished: ClosedSet;
  /** The run that finishes here, and the event before. */
  readonly run?: Run;
  readonly previous?: Event;
}

/** A service that has started. */
export interface Run {
  readonly start: Event;
  readonly arc: Arc;
  readonly floor: number;
  readonly finish: number;
  /** The run that started before it. */
  readonly previous?: Run;
}

/** By floor: the most speed and the most servers that one more run can take. */
export interface Spare {
  readonly speed: readonly number[];
  readonly servers: readonly number[];
}

export interface Node {
  /** The latest event, and the latest run to start. */
  readonly event: Event;
  readonly run?: Run;
  readonly started: ClosedSet;
  /** The runs that have not finished, by increasing finish. */
  readonly running: readonly Run[];
  /** Runs that start at one event go in the order of its arcs. This is the first that may still start. */
  readonly nextArc: number;
  /** Likewise, the first of `running` that may finish next. */
  readonly nextFinish: number;
  readonly spare: Spare;
  /** For each vector of multipliers: the weighted speed that is left. */
  readonly budget: readonly number[];
  /** No schedule that goes on from here has a lower latency. */
  readonly bound: number;
}

/** The runs so far, in the order of their starts. */
export function runsUpTo(last: Run | undefined): Run[] {
  const runs: Run[] = [];
  for (let run = last; run; run = run.previous) runs.push(run);
  return runs.reverse();
}

/** Whether what is spare allows a demand, and a server for each of the services that are `waiting` besides. */
export function fits(
  platform: Platform,
  { speed, servers }: Spare,
  floor: number,
  low: number,
  waiting: number,
): boolean {
  const fewest = platform.fewestServers(low);
  return low <= speed[floor] && fewest <= servers[floor] && fewest + waiting <= servers[platform.last];
}

export function without(platform: Platform, { speed, servers }: Spare, floor: number, low: number): Spare {
  const less = (spare: readonly number[], amount: number): number[] =>
    spare.map((left, tier) => (tier < floor ? Math.min(left, spare[floor] - amount) : left - amount));
  return { speed: less(speed, low), servers: less(servers, platform.fewestServers(low)) };
}
