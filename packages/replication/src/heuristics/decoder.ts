import { type Meter, type Ratio, ratio, type Steps } from "@filterplan/model";
import type { Job } from "../staffing/demand.js";
import type { Setting } from "../state/setting.js";
import type { Encoding } from "./encoding.js";

/** Keeps a product of two plain numbers within a double's range. */
const plain = (log: number): number => Math.exp(Math.min(log, 300));

/**
 * Turns encodings into schedules, one at a time, in arrays that it keeps.
 *
 * A service that finishes joins the *core*, with the ancestors that it requires, if together they raise no volume.
 * A service that starts has as ancestors the core so far and what it requires.
 */
export class Decoder {
  /** By service: its work, in the unit of work. */
  readonly work: Float64Array;
  /** By service: the slowest tier that delays nothing. */
  readonly floor: Int32Array;
  logLatency = 0;
  private readonly cost: Float64Array;
  private readonly slowness: Float64Array;
  private readonly logVolume: Float64Array;
  private readonly start: Float64Array;
  private readonly finish: Float64Array;
  /** The services that made the core grow, in order. The first `joined` count. */
  private readonly joiners: Int32Array;
  private joined = 0;
  /** By service: how many joiners it waits for, and how many there were once it was in the core, or 0. */
  private readonly waitsFor: Int32Array;
  private readonly joinedAt: Int32Array;
  /** By service: the product over its required ancestors outside the core, and the number of joiners at that time. */
  private readonly logOutside: Float64Array;
  private readonly outsideAt: Int32Array;
  /** The result of {@link Decoder.collect}. */
  private readonly collected: Int32Array;
  private readonly seenIn: Float64Array;
  private steps = 0;

  /** @param logWorkUnit - About the total work of a good plan. */
  constructor(
    private readonly setting: Setting,
    readonly logWorkUnit: number,
  ) {
    const { problem, platform } = setting;
    const whole = Array.from({ length: 6 }, () => new Int32Array(problem.size));
    const real = Array.from({ length: 6 }, () => new Float64Array(problem.size));
    [this.floor, this.joiners, this.waitsFor, this.joinedAt, this.outsideAt, this.collected] = whole;
    [this.work, this.logVolume, this.start, this.finish, this.logOutside, this.seenIn] = real;
    this.cost = problem.logCost.map((log) => plain(log - logWorkUnit));
    this.slowness = Float64Array.from(platform.logSpeed, (log) => plain(platform.logSpeed[0] - log));
  }

  *run({ events, floor }: Encoding, meter: Meter): Steps<void> {
    const { problem, platform, isChain, isSequential, requiresExpander } = this.setting;
    const { size, logSelectivity } = problem;
    const { work, start, finish, joinedAt } = this;
    let [now, logCore, core, lastStart] = [0, 0, 1, 0];
    this.joined = 0;
    joinedAt.fill(0);
    for (let at = 0; at < events.length; at++) {
      const isStart = events[at] < size;
      const i = isStart ? events[at] : events[at] - size;
      let logOutside = 0;
      if (requiresExpander[i]) {
        const before = this.steps;
        logOutside = this.outsideOf(i);
        if (meter.spend(2 + 2 * (this.steps - before))) yield;
      }
      if (isStart) {
        if (core < 0) core = plain(logCore);
        if (!isSequential) this.relax(events, lastStart, at, now);
        lastStart = at;
        this.logVolume[i] = logCore + logOutside;
        this.waitsFor[i] = this.joined;
        this.floor[i] = floor[i];
        work[i] = this.cost[i] * (logOutside === 0 ? core : plain(logCore + logOutside));
        start[i] = now;
        finish[i] = now + work[i] * this.slowness[floor[i]];
        if (!isSequential) continue;
      }
      if (finish[i] > now) now = finish[i];
      if (!isChain && !(logOutside + logSelectivity[i] <= 0)) continue;
      logCore += logOutside + logSelectivity[i];
      core = -1;
      this.joiners[this.joined++] = i;
      joinedAt[i] = this.joined;
      if (!requiresExpander[i]) continue;
      for (let k = this.collect(i) - 1; k > 0; k--) joinedAt[this.collected[k]] = this.joined;
    }
    if (!isSequential) this.relax(events, lastStart, events.length, now);
    this.logLatency = Math.log(now) + this.logWorkUnit - platform.logSpeed[0];
    if (meter.spend(20 + 5 * size)) yield;
  }

  /** The edges of the last run. */
  edges(): number[][] {
    const { waitsFor, joiners } = this;
    // For each number of joiners, those among them that no other has waited for.
    const ends: number[][] = [[]];
    for (let count = 1, covered = 0; count <= this.joined; count++) {
      covered = Math.max(covered, waitsFor[joiners[count - 1]]);
      ends.push(Array.from(joiners.subarray(covered, count)));
    }
    return this.setting.problem.predecessors.map((before, i) =>
      before.length === 0 ? ends[waitsFor[i]] : [...new Set([...ends[waitsFor[i]], ...before])],
    );
  }

  /** The jobs of the last run, by service. They hold until the next run. */
  jobs(meter: Meter): Job[] {
    const { cost, logCost, selectivity, order, size } = this.setting.problem;
    const { waitsFor, joinedAt } = this;
    let notable: number[] | undefined;
    const exactWork = (i: number): Ratio => {
      notable ??= order.filter((j) => joinedAt[j] > 0 && selectivity[j].n !== selectivity[j].d);
      const outside = this.collected.subarray(1, this.collect(i, waitsFor[i]));
      const ancestors = [...notable.filter((j) => joinedAt[j] <= waitsFor[i]), ...outside];
      meter.spend(100 + notable.length + 30 * ancestors.length);
      return ratio.product([cost[i], ...ancestors.map((j) => selectivity[j])]);
    };
    meter.spend(5 * size);
    return Array.from(this.floor, (floor, i) => ({
      logWork: logCost[i] + this.logVolume[i],
      exactWork: () => exactWork(i),
      floor,
    }));
  }

  /** Slows down the services whose finishes lie between two places, as far as they still finish by `now`. */
  private relax(events: Int32Array, from: number, to: number, now: number): void {
    const { floor, slowness, start, work } = this;
    for (let at = from + 1; at < to; at++) {
      const i = events[at] - floor.length;
      for (let high = slowness.length - 1; floor[i] < high; ) {
        const middle = (floor[i] + high + 1) >> 1;
        if (start[i] + work[i] * slowness[middle] <= now) floor[i] = middle;
        else high = middle - 1;
      }
    }
  }

  /** The logarithm of the product over a service's required ancestors outside the core. */
  private outsideOf(service: number): number {
    const { problem, requiresExpander } = this.setting;
    const before = problem.predecessors[service];
    const j = before[0];
    let log = 0;
    // A long line of services outside the core would take quadratic time, so each builds on the one before.
    if (before.length === 1 && requiresExpander[j] && this.joinedAt[j] === 0 && this.outsideAt[j] === this.joined) {
      log = this.logOutside[j] + problem.logSelectivity[j];
    } else for (let k = this.collect(service) - 1; k > 0; k--) log += problem.logSelectivity[this.collected[k]];
    this.outsideAt[service] = this.joined;
    this.logOutside[service] = log;
    return log;
  }

  /** Lists a service, and then its required ancestors outside the core of so many joiners. Gives their number. */
  private collect(service: number, joined: number = this.joined): number {
    const { collected, seenIn, joinedAt } = this;
    const round = ++this.steps;
    let count = 1;
    collected[0] = service;
    for (let at = 0; at < count; at++) {
      for (const j of this.setting.problem.predecessors[collected[at]]) {
        if (seenIn[j] === round || (joinedAt[j] > 0 && joinedAt[j] <= joined)) continue;
        seenIn[j] = round;
        collected[count++] = j;
      }
    }
    this.steps += count;
    return count;
  }
}
