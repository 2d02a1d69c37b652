/**
 * Whether given speeds allow a plan within limits on the period and the latency: Algorithm 4 (section 4.2) in floating
 * point, with no plan built. It is the inner loop of the allocation search. "No" is certain. "Yes" is right but for
 * close calls.
 *
 * Services finish in order of time, as in Dijkstra's algorithm. Whenever the least volume drops, each ready service
 * considers starting afresh, if its time is then within the limit on the period.
 */
import type { Meter, Problem, Steps } from "@filterplan/model";
import type { Limits } from "../../shared/limits.js";
import { PeriodCheck } from "./close-calls.js";
import { LeastVolumes } from "./least-volumes.js";

/** The work after which a run looks at the meter. */
const STRETCH = 50_000;
/** The share of the latency that a thorough run may leave out. */
const NEGLIGIBLE = 1e-12;

/** It holds the state of one run, so searches that take turns need one each. */
export class Schedule {
  /** When the last service finished, as a share of the limit on the latency. */
  clock = 0;
  /** The logarithm of volume × cost, for each service that has started. */
  readonly logLoad: Float64Array;

  private readonly volumes: LeastVolumes;
  private readonly periodCheck: PeriodCheck;
  private readonly isBipartite: boolean;
  /** The logarithm of a service's cost times the selectivities of its required expanders, or more. */
  private readonly logWorstLoad: Float64Array;
  /** The logarithm of the number of services on the longest chain of precedences. */
  private readonly logHeight: number;
  private readonly waitsFor: Int32Array;
  private readonly finishAt: Float64Array;
  private readonly finished: Int32Array;
  private finishedCount = 0;
  private readonly ready: Int32Array;
  private readyCount = 0;
  /** The ready services before this place have yet to consider the present volumes. */
  private stale = 0;
  private logWorstTime = 0;
  private isThorough = false;
  private work = 0;

  constructor(private readonly problem: Problem) {
    const { size, goal, logCost, logSelectivity, isFilter, predecessors } = problem;
    this.isBipartite = goal.shape === "bipartite";
    const weights = this.isBipartite ? logSelectivity.map((log, i) => (isFilter[i] ? log : 0)) : logSelectivity;
    this.volumes = new LeastVolumes(weights, predecessors);
    this.periodCheck = new PeriodCheck(problem);
    this.logLoad = new Float64Array(size);
    this.finishAt = new Float64Array(size);
    this.waitsFor = new Int32Array(size);
    this.finished = new Int32Array(size);
    this.ready = new Int32Array(size);
    const total = logSelectivity.reduce((sum, log) => sum + Math.max(log, 0), 0);
    const growth = new Float64Array(size);
    const height = new Int32Array(size);
    for (const i of problem.order) {
      for (const j of predecessors[i]) {
        growth[i] = Math.min(total, growth[i] + growth[j] + Math.max(logSelectivity[j], 0));
        height[i] = Math.max(height[i], height[j] + 1);
      }
    }
    this.logWorstLoad = logCost.map((log, i) => log + growth[i]);
    this.logHeight = Math.log(height.reduce((a, b) => Math.max(a, b)) + 1);
  }

  /**
   * Service i runs on the server of rank `ranks[i]`. A server may be named more than once. A thorough run does not stop
   * once the answer is clear, so that `clock` ends on the least latency.
   */
  *fits(ranks: Int16Array, limits: Limits, meter: Meter, isThorough = false): Steps<boolean> {
    this.isThorough = isThorough;
    this.begin(ranks);
    for (;;) {
      const answer = this.advance(ranks, limits);
      const work = (this.work + this.volumes.work) / 2 + this.periodCheck.work;
      this.work = this.volumes.work = this.periodCheck.work = 0;
      if (meter.spend(work)) yield;
      if (answer !== undefined) return answer;
    }
  }

  private begin(ranks: Int16Array): void {
    const { size, predecessors, logSpeed } = this.problem;
    this.volumes.reset();
    this.clock = this.readyCount = this.finishedCount = 0;
    this.logWorstTime = -Infinity;
    for (let i = 0; i < size; i++) {
      this.finishAt[i] = Infinity;
      this.logLoad[i] = -Infinity;
      this.waitsFor[i] = predecessors[i].length;
      if (this.waitsFor[i] === 0) this.ready[this.readyCount++] = i;
      this.logWorstTime = Math.max(this.logWorstTime, this.logWorstLoad[i] - logSpeed[ranks[i]]);
    }
    this.stale = this.readyCount;
    this.work += 30 + 2 * size;
  }

  private advance(ranks: Int16Array, limits: Limits): boolean | undefined {
    const { ready, finishAt, volumes } = this;
    while (this.work + volumes.work + this.periodCheck.work < STRETCH) {
      if (this.stale > 0) {
        this.considerStarting(ready[--this.stale], ranks, limits);
        continue;
      }
      if (this.readyCount === 0) return true;
      const at = this.earliest();
      const service = ready[at];
      if (finishAt[service] > 1) return false;
      this.clock = finishAt[service];
      this.finished[this.finishedCount++] = service;
      ready[at] = ready[--this.readyCount];
      volumes.finish(service);
      // A filter can be too weak for its logarithm to show, and still settle a close call.
      const hasDropped = this.problem.isFilter[service];
      if (hasDropped && this.restIsNegligible(limits)) return true;
      this.stale = this.release(service, hasDropped);
    }
    return undefined;
  }

  /** The place of the ready service that finishes first. */
  private earliest(): number {
    const { ready, finishAt, clock } = this;
    let best = 0;
    let time = Infinity;
    let at = 0;
    for (; at < this.readyCount && time > clock; at++) {
      if (finishAt[ready[at]] < time) {
        time = finishAt[ready[at]];
        best = at;
      }
    }
    this.work += 5 + (at >> 1);
    return best;
  }

  /** Puts the services that are now ready at the front. Returns how many ready services must look again. */
  private release(service: number, hasDropped: boolean): number {
    const { ready, waitsFor } = this;
    const successors = this.problem.successors[service];
    let released = 0;
    for (let k = 0; k < successors.length; k++) {
      if (--waitsFor[successors[k]] > 0) continue;
      ready[this.readyCount++] = ready[released];
      ready[released++] = successors[k];
    }
    this.work += successors.length;
    return hasDropped ? this.readyCount : released;
  }

  private considerStarting(service: number, ranks: Int16Array, { period, latency }: Limits): void {
    const { problem, finishAt, clock } = this;
    this.work += 4;
    if (finishAt[service] <= clock) return;
    const logVolume = this.isBipartite && problem.isFilter[service] ? 0 : this.volumes.logVolume(service);
    const logLoad = logVolume + problem.logCost[service];
    const logTime = logLoad - problem.logSpeed[ranks[service]];
    if (logTime > period.most) return;
    const finish = latency.most < Infinity ? clock + Math.exp(logTime - latency.most) : clock;
    if (finish >= finishAt[service]) return;
    if (logTime > period.sure) {
      const finished = this.finished.subarray(0, this.finishedCount);
      if (this.periodCheck.isOver(service, ranks[service], finished)) return;
    }
    finishAt[service] = finish;
    this.logLoad[service] = logLoad;
  }

  /** Whether all that is left fits behind the committed services, with no further help from any filter. */
  private restIsNegligible({ period, latency }: Limits): boolean {
    const logTime = this.volumes.logCommitted + this.logWorstTime;
    if (this.isBipartite || logTime > period.sure || logTime > latency.sure) return false;
    const room = this.isThorough ? NEGLIGIBLE * this.clock : 1 - 8 * this.problem.rounding - this.clock;
    return Math.exp(logTime + this.logHeight - latency.most) < room;
  }
}
