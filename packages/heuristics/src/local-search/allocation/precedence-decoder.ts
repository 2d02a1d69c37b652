import type { Problem } from "@filterplan/model";
import { plain } from "../estimates.js";
import { type Decoder, MOST_WORK } from "./decoder.js";
import type { Evaluation } from "./evaluation.js";
import { GreedyClosure } from "./greedy-closure.js";

/**
 * Algorithm 4 in doubles, or the greedy for the period where the latency does not count. When no ready
 * service meets the target, the quickest goes next. Any service can overtake the first, so each plan
 * is evaluated from its head, but only until the rest can no longer matter or the move is lost.
 */
export class PrecedenceDecoder implements Decoder {
  readonly order: Int32Array;
  active = 0;
  work = 0;

  private readonly closure: GreedyClosure;
  private readonly time: Float64Array;
  /** By service: at least the product of the expanders among its required ancestors. */
  private readonly growth: Float64Array;
  /** At least the time of any service behind a core of volume 1. */
  private longest = 0;
  /** By ready service: its earliest finish so far, and its time there. */
  private readonly finish: Float64Array;
  private readonly taken: Float64Array;

  constructor(problem: Problem, selectivity: Float64Array) {
    this.order = Int32Array.from(problem.order);
    this.closure = new GreedyClosure(problem, selectivity);
    this.time = new Float64Array(problem.size);
    this.growth = growthOf(problem);
    this.finish = new Float64Array(problem.size);
    this.taken = new Float64Array(problem.size);
  }

  load(times: Float64Array): void {
    this.time.set(times);
    this.longest = times.reduce((most, time, service) => Math.max(most, time * this.growth[service]), 0);
    this.work += 2 * times.length;
  }

  set(service: number, time: number): void {
    this.time[service] = time;
    this.longest = Math.max(this.longest, time * this.growth[service]);
    this.work++;
  }

  decode(evaluation: Evaluation): boolean {
    const { closure } = this;
    closure.work = 0;
    closure.reset();
    this.finish.fill(Infinity);
    let placed = 0;
    let wanted = true;
    while (wanted && closure.readyCount > 0 && !evaluation.canIgnore(closure.volume * this.longest)) {
      let at = evaluation.countsLatency ? this.earliest(evaluation) : this.firstWithin(evaluation.target);
      if (at < 0 || !evaluation.countsLatency) at = this.startNow(at < 0 ? this.quickest() : at, evaluation);
      const service = closure.ready[at];
      wanted = evaluation.add(this.taken[service], this.finish[service]) && closure.work < MOST_WORK;
      this.order[placed++] = service;
      closure.place(at);
    }
    this.work += closure.work;
    if (wanted) this.active = placed;
    return wanted;
  }

  /** Lets each ready service consider starting now. Returns the position of the first to finish, or -1. */
  private earliest({ latency: clock, target }: Evaluation): number {
    const { time, finish, taken, closure } = this;
    const { ready, readyCount, volume, extra } = closure;
    let first = -1;
    let earliest = Infinity;
    for (let at = 0; at < readyCount; at++) {
      const service = ready[at];
      const now = volume * extra[service] * time[service];
      if (clock + now < finish[service] && now <= target) {
        finish[service] = clock + now;
        taken[service] = now;
      }
      if (finish[service] < earliest) {
        earliest = finish[service];
        first = at;
      }
    }
    closure.work += readyCount >> 1;
    return first;
  }

  private firstWithin(target: number): number {
    const { time, closure } = this;
    const { ready, readyCount, volume, extra } = closure;
    let at = readyCount - 1;
    while (at >= 0 && volume * extra[ready[at]] * time[ready[at]] > target) at--;
    closure.work += (readyCount - at) >> 2;
    return at;
  }

  private quickest(): number {
    const { time, closure } = this;
    const { ready, readyCount, extra } = closure;
    let best = 0;
    let least = Infinity;
    for (let at = 0; at < readyCount; at++) {
      const candidate = extra[ready[at]] * time[ready[at]];
      if (candidate >= least) continue;
      least = candidate;
      best = at;
    }
    closure.work += 2 + (readyCount >> 2);
    return best;
  }

  private startNow(at: number, evaluation: Evaluation): number {
    const { closure } = this;
    const service = closure.ready[at];
    this.taken[service] = closure.volume * closure.extra[service] * this.time[service];
    this.finish[service] = evaluation.latency + this.taken[service];
    return at;
  }
}

function growthOf({ size, order, predecessors, logSelectivity }: Problem): Float64Array {
  const all = logSelectivity.reduce((sum, log) => sum + Math.max(log, 0), 0);
  const logGrowth = new Float64Array(size);
  for (const service of order) {
    let sum = 0;
    for (const other of predecessors[service]) sum += logGrowth[other] + Math.max(logSelectivity[other], 0);
    logGrowth[service] = Math.min(sum, all);
  }
  return logGrowth.map((log) => plain(log));
}
