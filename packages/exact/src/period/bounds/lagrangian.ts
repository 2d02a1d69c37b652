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
  /** How far each server's multiplier can fall before any job's profit rises. */
  private readonly reduction: Float64Array;
  /** The free servers in order, and the place in that list of the first one from each server on. */
  private readonly free: Int32Array;
  private readonly placeOf: Int32Array;
  /** At each place, the least of `profit − creditNow` over the jobs that gain nothing from a faster server. */
  private readonly leastExcess: Float64Array;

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
    this.reduction = new Float64Array(size);
    this.free = new Int32Array(size);
    this.placeOf = new Int32Array(size + 1);
    this.leastExcess = new Float64Array(size + 1);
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
    const { free, reduction, leastExcess } = this;
    const { jobs, level, sequencing } = this.chain;
    const { time, ofServer } = this.multipliers;
    const count = this.listFreeServers();
    const past = time.integral(level);
    let slack = past - this.due;
    for (let job = jobs.first; job !== jobs.end; job = jobs.next[job]) {
      this.creditNow[job] = time.integral(level + sequencing.duration[job]) - past;
      this.chooseServer(job, count);
      slack += this.profit[job];
    }
    let least = Infinity;
    for (let place = 0; place < count; place++) {
      const server = free[place];
      least = Math.min(least, leastExcess[place]);
      reduction[server] = Math.min(reduction[server], least + ofServer[server]);
      slack += ofServer[server] - reduction[server];
    }
    return slack;
  }

  /** How much of the last `slack` is lost if this job comes next on this server. */
  reducedCost(job: number, server: number): number {
    return this.profit[job] + this.multipliers.ofServer[server] - this.reduction[server] - this.creditNow[job];
  }

  private listFreeServers(): number {
    const { servers } = this.chain;
    let count = 0;
    for (let server = 0; server < servers.end; server++) {
      this.placeOf[server] = count;
      if (!servers.has(server)) continue;
      this.reduction[server] = Infinity;
      this.leastExcess[count] = Infinity;
      this.free[count++] = server;
    }
    this.placeOf[servers.end] = count;
    return count;
  }

  /** Sets the job's profit, and lowers the reductions to what it allows. */
  private chooseServer(job: number, count: number): void {
    const { credit, free, reduction, leastExcess } = this;
    const { ofServer } = this.multipliers;
    const now = this.creditNow[job];
    const line = job * free.length;
    const from = this.placeOf[this.slowest[job]];
    let best = -Infinity;
    let to = from;
    for (; to < count; to++) {
      const credited = credit[line + free[to]];
      if (credited >= now) break;
      const net = credited - ofServer[free[to]];
      if (net > best) best = net;
    }
    if (to < count) {
      best = Math.max(best, now - ofServer[free[to]]);
      leastExcess[to] = Math.min(leastExcess[to], best - now);
    }
    for (let place = from; place < to; place++) {
      const server = free[place];
      const excess = best - credit[line + server] + ofServer[server];
      if (excess < reduction[server]) reduction[server] = excess;
    }
    this.profit[job] = best;
  }
}
