import { type Meter, type Ratio, ratio, type Steps } from "@filterplan/model";
import type { Setting } from "../setting.js";
import type { Job } from "../staffing/demand.js";
import { Outsiders } from "./outsiders.js";
import type { Sketch } from "./sketch.js";

/** Bounds the choices of one run, and the edges of its plan. */
const MOST_CHOICES = 3e5;

/** Works out sketches, one at a time, in arrays that it keeps. */
export class Timeline {
  readonly logWork: Float64Array;
  logLatency = 0;
  /** For each service: the steps of the spine that it waits for, and the step at which it joins, if any. */
  private readonly anchor: Int32Array;
  private readonly joinedAt: Int32Array;
  /** For each service: the product over its ancestors outside the spine, and how long the spine was then. */
  private readonly logOutside: Float64Array;
  private readonly stepsThen: Int32Array;
  private readonly finish: Float64Array;
  /** For each step: the service that made it, the volume after it, and when all of the spine so far has finished. */
  private readonly stepService: Int32Array;
  private readonly stepLogVolume: Float64Array;
  private readonly stepVolume: Float64Array;
  private readonly stepTime: Float64Array;
  private steps = 0;
  private readonly outside: Outsiders;

  /**
   * @param logTimeUnit - About the latency of a good plan, to keep times within a double's range.
   * @param isTimed - Whether latency matters. If not, every service waits for the whole spine.
   */
  constructor(
    private readonly setting: Setting,
    private readonly logTimeUnit: number,
    private readonly isTimed: boolean,
  ) {
    const length = setting.problem.size + 1;
    const whole = Array.from({ length: 4 }, () => new Int32Array(length));
    const real = Array.from({ length: 6 }, () => new Float64Array(length));
    [this.anchor, this.joinedAt, this.stepsThen, this.stepService] = whole;
    [this.logWork, this.logOutside, this.finish, this.stepLogVolume, this.stepVolume, this.stepTime] = real;
    this.stepVolume[0] = 1;
    this.outside = new Outsiders(setting.problem, this.joinedAt);
  }

  *run({ order, patience, floor }: Sketch, meter: Meter): Steps<void> {
    const { problem, platform, isChain } = this.setting;
    const { logCost, logSelectivity, predecessors } = problem;
    const { anchor, finish, stepLogVolume, isTimed } = this;
    const reach = isChain || !isTimed ? 0 : Math.ceil(MOST_CHOICES / problem.size);
    let latency = 0;
    this.steps = 0;
    this.outside.clear();
    for (const i of order) {
      const first = Math.max(this.gatherAncestors(i, meter), this.steps - reach);
      const logLoad = logCost[i] + this.logOutside[i];
      anchor[i] = this.steps;
      if (isTimed) {
        let ready = 0;
        for (const j of predecessors[i]) ready = Math.max(ready, finish[j]);
        const logDuration = logLoad - platform.logSpeed[floor[i]] - this.logTimeUnit;
        if (first < this.steps) anchor[i] = this.bestAnchor(first, ready, Math.exp(logDuration) * patience[i]);
        finish[i] = Math.max(ready, this.stepTime[anchor[i]]) + Math.exp(logDuration + stepLogVolume[anchor[i]]);
        latency = Math.max(latency, finish[i]);
      }
      this.logWork[i] = logLoad + stepLogVolume[anchor[i]];
      this.joinedAt[i] = 0;
      this.stepsThen[i] = this.steps;
      const logGain = this.logOutside[i] + logSelectivity[i];
      if (isChain || (logGain < 0 && stepLogVolume[this.steps] > -Infinity)) this.join(i, logGain);
      if (meter.spend(isTimed ? 16 + (this.steps - first) / 4 : 6)) yield;
    }
    this.logLatency = Math.log(latency) + this.logTimeUnit;
  }

  /** The edges of the last run. */
  edges(): number[][] {
    const { anchor, stepService } = this;
    // The ends of the spine after each step: the services that no later step has waited for.
    const ends: number[][] = [[]];
    for (let step = 1, covered = 0; step <= this.steps; step++) {
      covered = Math.max(covered, anchor[stepService[step]]);
      ends.push(Array.from(stepService.subarray(covered + 1, step + 1)));
    }
    return this.setting.problem.predecessors.map((before, i) =>
      before.length === 0 ? ends[anchor[i]] : [...new Set([...ends[anchor[i]], ...before])],
    );
  }

  /** The jobs of the last run, by service. They hold until the next run. */
  jobs({ floor }: Sketch, meter: Meter): Job[] {
    const { cost, selectivity, predecessors, size } = this.setting.problem;
    const { anchor, joinedAt } = this;
    let notable: number[] | undefined;
    const exactWork = (service: number): Ratio => {
      notable ??= floor.flatMap((_, j) => (joinedAt[j] > 0 && selectivity[j].n !== selectivity[j].d ? j : []));
      const isOutside = (j: number): boolean => joinedAt[j] === 0 || joinedAt[j] > anchor[service];
      const outside = new Set(predecessors[service].filter(isOutside));
      for (const j of outside) for (const earlier of predecessors[j]) if (isOutside(earlier)) outside.add(earlier);
      const ancestors = [...notable.filter((j) => !isOutside(j)), ...outside];
      meter.spend(100 + notable.length + 30 * ancestors.length);
      return ratio.product([cost[service], ...ancestors.map((j) => selectivity[j])]);
    };
    meter.spend(5 * size);
    return floor.map((tier, i) => ({ logWork: this.logWork[i], exactWork: () => exactWork(i), floor: tier }));
  }

  /** Sets a service's `logOutside`, and gives the steps of the spine that its required ancestors bring with them. */
  private gatherAncestors(service: number, meter: Meter): number {
    const { predecessors, logSelectivity } = this.setting.problem;
    const { outside, logOutside, joinedAt, anchor } = this;
    const before = predecessors[service];
    logOutside[service] = 0;
    if (before.length === 0 || this.setting.isChain) return 0;
    // Long runs of services that stay outside the spine would take quadratic time, so each builds on the last.
    const base = before.includes(outside.last) ? outside.last : before.length === 1 ? before[0] : -1;
    const isReusable = base >= 0 && joinedAt[base] === 0 && this.stepsThen[base] === this.steps;
    if (isReusable) logOutside[service] = logOutside[base] + logSelectivity[base];
    let steps = isReusable ? anchor[base] : 0;
    if (isReusable && base !== outside.last) return steps;
    if (!isReusable) outside.clear();
    const { members } = outside;
    for (let at = outside.add(service); at < outside.size; at++) {
      const j = members[at];
      if (j !== service) logOutside[service] += logSelectivity[j];
      for (const earlier of predecessors[j]) steps = Math.max(steps, joinedAt[earlier] || anchor[earlier]);
      meter.spend(2 + predecessors[j].length);
    }
    return steps;
  }

  /** The step that gives the least start plus `weight` times the volume. Earlier steps have larger volumes. */
  private bestAnchor(first: number, ready: number, weight: number): number {
    let [best, least] = [this.steps, Infinity];
    for (let step = this.steps; step >= first && ready + weight * this.stepVolume[step] < least; step--) {
      const score = Math.max(ready, this.stepTime[step]) + weight * this.stepVolume[step];
      if (score >= least) continue;
      best = step;
      least = score;
    }
    return best;
  }

  private join(service: number, logGain: number): void {
    const step = ++this.steps;
    this.outside.clear();
    this.outside.add(service);
    for (let at = 0; at < this.outside.size; at++) this.joinedAt[this.outside.members[at]] = step;
    this.stepService[step] = service;
    this.stepLogVolume[step] = this.stepLogVolume[step - 1] + logGain;
    if (!this.isTimed) return;
    this.stepVolume[step] = Math.exp(this.stepLogVolume[step]);
    this.stepTime[step] = Math.max(this.stepTime[step - 1], this.finish[service]);
  }
}
