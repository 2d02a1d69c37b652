/**
 * A lower bound on the work of a chain: the sum of volume × cost. O(n log n).
 *
 * Each service keeps only one of its required predecessors. That leaves a forest, for which the least work is known
 * (Horn's rule for trees, with the rank of Ibaraki and Kameda): the run of services with the highest (1 − σ) / c gains
 * by moving forward until it meets its predecessor, so the two can be joined into one run.
 */
import { logAdd, type Problem } from "@filterplan/model";

export interface RelaxedChain {
  readonly logWork: number;
  /** The chain that does that work. It may break the precedences that were dropped. */
  readonly order: number[];
}

/**
 * @param services - The services to chain. Any other counts as done.
 * @param lateness - Of its predecessors, a service keeps the one for which this is largest.
 */
export function leastWork(problem: Problem, services: readonly number[], lateness: ArrayLike<number>): RelaxedChain {
  const { size, predecessors } = problem;
  const runs = new Runs(problem, services);
  const isLeft = new Uint8Array(size);
  for (const service of services) isLeft[service] = 1;
  for (let left = services.length; left > 0; left--) {
    const best = runs.takeBest();
    let parent = size;
    for (const other of predecessors[best]) {
      if (isLeft[other] && (parent === size || lateness[other] > lateness[parent])) parent = other;
    }
    runs.append(parent, best);
  }
  return runs.front();
}

/** Runs of services, each named by its first. The run named `size` is the front of the chain, and starts empty. */
class Runs {
  private readonly size: number;
  private readonly logWork: number[];
  private readonly logSelectivity: number[];
  /** (1 − σ) / c, as its sign and a logarithm that grows with it. A run that has been taken has the lowest sign. */
  private readonly sign: number[] = [];
  private readonly logGain: number[] = [];
  private readonly joinedTo: number[] = [];
  private readonly next: number[] = [];
  private readonly last: number[] = [];
  /** A knockout tournament. Node 1 holds the best run, and node `size + i` holds run i. */
  private readonly winner: number[];

  constructor(problem: Problem, services: readonly number[]) {
    const { size } = problem;
    this.size = size;
    this.logWork = [...problem.logCost, -Infinity];
    this.logSelectivity = [...problem.logSelectivity, 0];
    for (let run = 0; run <= size; run++) {
      this.sign.push(-Infinity);
      this.logGain.push(0);
      this.joinedTo.push(run);
      this.last.push(run);
      this.next.push(-1);
    }
    for (const service of services) this.rate(service);
    this.winner = new Array(2 * size).fill(0);
    for (let run = 0; run < size; run++) this.winner[size + run] = run;
    for (let node = size - 1; node >= 1; node--) this.play(node);
  }

  takeBest(): number {
    const best = this.winner[1];
    this.sign[best] = -Infinity;
    this.replay(best);
    return best;
  }

  /** Puts a run at the end of the run that holds `service`. */
  append(service: number, run: number): void {
    const { joinedTo, logWork, logSelectivity } = this;
    let host = service;
    for (; joinedTo[host] !== host; host = joinedTo[host]) joinedTo[host] = joinedTo[joinedTo[host]];
    joinedTo[run] = host;
    logWork[host] = logAdd(logWork[host], logSelectivity[host] + logWork[run]);
    logSelectivity[host] += logSelectivity[run];
    this.next[this.last[host]] = run;
    this.last[host] = this.last[run];
    if (host === this.size) return;
    this.rate(host);
    this.replay(host);
  }

  front(): RelaxedChain {
    const order: number[] = [];
    for (let service = this.next[this.size]; service >= 0; service = this.next[service]) order.push(service);
    return { logWork: this.logWork[this.size], order };
  }

  private rate(run: number): void {
    const log = this.logSelectivity[run];
    const logChange = Math.max(log, 0) + Math.log(-Math.expm1(-Math.abs(log)));
    this.sign[run] = -Math.sign(log);
    this.logGain[run] = log === 0 ? 0 : this.sign[run] * (logChange - this.logWork[run]);
  }

  private replay(run: number): void {
    for (let node = (this.size + run) >> 1; node >= 1; node >>= 1) this.play(node);
  }

  private play(node: number): void {
    const { winner, sign, logGain } = this;
    const a = winner[2 * node];
    const b = winner[2 * node + 1];
    winner[node] = sign[a] > sign[b] || (sign[a] === sign[b] && logGain[a] >= logGain[b]) ? a : b;
  }
}
