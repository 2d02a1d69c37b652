/**
 * The Lagrangian bound. It relaxes two constraints: that the jobs fill all the time, and that a server runs one job.
 *
 * Each instant has a multiplier that never rises with time. A job's credit is the integral over the time that it runs,
 * so the credits of the jobs left must add up to the integral over all the time left. A job's credit is largest when it
 * starts as early as its server allows. Let every job choose its server freely, less that server's multiplier, and add
 * those of the free servers back. If even then the credits fall short, the chain has no completion.
 *
 * That holds for any such multipliers, so a poor choice of them only weakens the bound.
 */
import type { PartialChain } from "../state/partial-chain.js";
import type { TimeMultipliers } from "./time-multipliers.js";

/** Covers the rounding of the sums here, for each job and relative to the largest term. */
const ROUNDING = 1e-14;

/** The Lagrange multipliers. They do not depend on the target. */
export interface Multipliers {
  /** Its rates are at most 1. */
  readonly time: TimeMultipliers;
  /** A faster server's is never lower. */
  readonly ofServer: Float64Array;
}

/** The bound for one target. Make it while the chain is empty; it then follows the chain. */
export class LagrangianBound {
  /** Each job's credit on each server if it starts as soon as that server allows. */
  private readonly credit: Float64Array;
  /** The slowest server that each job could ever use. */
  private readonly slowest: Int32Array;
  /** The integral up to the end of the chain, less a margin for rounding. */
  private readonly due: number;
  /** From the last call of `slack`: each job's credit if it comes next, and its best less the server's multiplier. */
  private readonly creditNow: Float64Array;
  private readonly profit: Float64Array;
  /** The free servers in order, and the place in that list of the first one from each server on. */
  private readonly free: Int32Array;
  private readonly placeOf: Int32Array;

  constructor(
    private readonly chain: PartialChain,
    private readonly multipliers: Multipliers,
  ) {
    const { length, need, duration, speed, total } = chain.sequencing;
    const { time, ofServer } = multipliers;
    const size = speed.length;
    this.credit = new Float64Array(length * size);
    this.slowest = new Int32Array(length).fill(size);
    this.creditNow = new Float64Array(length);
    this.profit = new Float64Array(length);
    this.free = new Int32Array(size);
    this.placeOf = new Int32Array(size + 1);
    const largest =
      1 + Math.abs(chain.target) + Math.abs(time.integral(chain.target)) + total + length * ofServer[size - 1];
    this.due = time.integral(chain.target + total) - length * (chain.tolerance + ROUNDING * largest);
    for (let job = 0; job < length; job++) {
      for (let server = size - 1; server >= 0 && chain.mayEverFit(job, server); server--) {
        const start = Math.max(chain.target, need[job] - speed[server]);
        this.credit[job * size + server] = time.integral(start + duration[job]) - time.integral(start);
        this.slowest[job] = server;
      }
    }
  }

  /** The work of one call of `slack`. */
  get work(): number {
    return 10 + 5 * this.chain.left + this.chain.left ** 2 / 4;
  }

  /** The most credit that the jobs left can have, less what is due. If it is negative, the chain has no completion. */
  slack(): number {
    const { jobs, level, sequencing } = this.chain;
    const { time, ofServer } = this.multipliers;
    const count = this.listFreeServers();
    const past = time.integral(level);
    let slack = past - this.due;
    for (let job = jobs.first; job !== jobs.end; job = jobs.next[job]) {
      this.creditNow[job] = time.integral(level + sequencing.duration[job]) - past;
      this.profit[job] = this.profitOf(job, count);
      slack += this.profit[job];
    }
    for (let place = 0; place < count; place++) slack += ofServer[this.free[place]];
    return slack;
  }

  /** How much of the last `slack` is lost if this job comes next on this server. */
  reducedCost(job: number, server: number): number {
    return this.profit[job] + this.multipliers.ofServer[server] - this.creditNow[job];
  }

  private listFreeServers(): number {
    const { servers } = this.chain;
    let count = 0;
    for (let server = 0; server < servers.end; server++) {
      this.placeOf[server] = count;
      if (servers.has(server)) this.free[count++] = server;
    }
    this.placeOf[servers.end] = count;
    return count;
  }

  /** A server on which the job can start now is as good as any faster one, and has no higher multiplier. */
  private profitOf(job: number, count: number): number {
    const { credit, free } = this;
    const { ofServer } = this.multipliers;
    const now = this.creditNow[job];
    let best = -Infinity;
    for (let place = this.placeOf[this.slowest[job]]; place < count; place++) {
      const server = free[place];
      const credited = credit[job * free.length + server];
      if (credited >= now) return Math.max(best, now - ofServer[server]);
      best = Math.max(best, credited - ofServer[server]);
    }
    return best;
  }
}
