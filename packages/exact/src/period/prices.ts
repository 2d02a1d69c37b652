/**
 * The Lagrangian bound. Give each instant a price that never rises with time. A job earns the price of the instants
 * that it runs, so the jobs left must together earn the price of all the time left. A job earns most when it starts as
 * early as its server allows. Charge a rent for each server and let every job choose its server freely: if even then
 * the jobs earn too little, the chain has no completion.
 *
 * That holds for any such prices and any rents, so a poor choice of them only weakens the bound.
 */
import type { PartialChain } from "./partial-chain.js";
import type { Tariff } from "./tariff.js";

/** Covers the rounding of the sums here, for each job and relative to the largest term. */
const ROUNDING = 1e-14;

/** The Lagrange multipliers. They do not depend on the target. */
export interface Multipliers {
  /** Its rates are at most 1. */
  readonly tariff: Tariff;
  /** The rent of each server. A faster server's is never lower. */
  readonly rent: Float64Array;
}

/** The bound for one target. Make it while the chain is empty; it then follows the chain. */
export class Prices {
  /** What each job earns on each server if it starts as soon as that server allows. */
  private readonly earning: Float64Array;
  /** The slowest server that each job could ever use. */
  private readonly slowest: Int32Array;
  /** The price of all the time up to the end of the chain, less a margin for rounding. */
  private readonly due: number;
  /** From the last call of `surplus`: what each job earns if it comes next, and the most that it can clear. */
  private readonly earningNow: Float64Array;
  private readonly profit: Float64Array;
  /** How far each server's rent can fall before any job's profit rises. */
  private readonly discount: Float64Array;
  /** The free servers in order, and the place in that list of the first one from each server on. */
  private readonly free: Int32Array;
  private readonly placeOf: Int32Array;
  /** At each place, the least of `profit − earningNow` over the jobs that gain nothing from a faster server. */
  private readonly sated: Float64Array;

  constructor(
    private readonly chain: PartialChain,
    private readonly multipliers: Multipliers,
  ) {
    const { length, need, duration, speed, total } = chain.sequencing;
    const { tariff, rent } = multipliers;
    const size = speed.length;
    this.earning = new Float64Array(length * size);
    this.slowest = new Int32Array(length).fill(size);
    this.earningNow = new Float64Array(length);
    this.profit = new Float64Array(length);
    this.discount = new Float64Array(size);
    this.free = new Int32Array(size);
    this.placeOf = new Int32Array(size + 1);
    this.sated = new Float64Array(size + 1);
    const largest = 1 + Math.abs(chain.target) + Math.abs(tariff.upTo(chain.target)) + total + length * rent[size - 1];
    this.due = tariff.upTo(chain.target + total) - length * (chain.tolerance + ROUNDING * largest);
    for (let job = 0; job < length; job++) {
      for (let server = size - 1; server >= 0 && chain.mayEverFit(job, server); server--) {
        const start = Math.max(chain.target, need[job] - speed[server]);
        this.earning[job * size + server] = tariff.upTo(start + duration[job]) - tariff.upTo(start);
        this.slowest[job] = server;
      }
    }
  }

  /** The work of one call of `surplus`. */
  get work(): number {
    return 10 + 5 * this.chain.left + this.chain.left ** 2 / 4;
  }

  /** The most that the jobs left can earn, less what they must. If it is negative, the chain has no completion. */
  surplus(): number {
    const { free, discount, sated } = this;
    const { jobs, level, sequencing } = this.chain;
    const { tariff, rent } = this.multipliers;
    const count = this.listFreeServers();
    const paid = tariff.upTo(level);
    let surplus = paid - this.due;
    for (let job = jobs.first; job !== jobs.end; job = jobs.next[job]) {
      this.earningNow[job] = tariff.upTo(level + sequencing.duration[job]) - paid;
      this.chooseServer(job, count);
      surplus += this.profit[job];
    }
    let least = Infinity;
    for (let place = 0; place < count; place++) {
      const server = free[place];
      least = Math.min(least, sated[place]);
      discount[server] = Math.min(discount[server], least + rent[server]);
      surplus += rent[server] - discount[server];
    }
    return surplus;
  }

  /** How much of the last `surplus` is lost if this job comes next on this server. */
  loss(job: number, server: number): number {
    return this.profit[job] + this.multipliers.rent[server] - this.discount[server] - this.earningNow[job];
  }

  private listFreeServers(): number {
    const { servers } = this.chain;
    let count = 0;
    for (let server = 0; server < servers.end; server++) {
      this.placeOf[server] = count;
      if (!servers.has(server)) continue;
      this.discount[server] = Infinity;
      this.sated[count] = Infinity;
      this.free[count++] = server;
    }
    this.placeOf[servers.end] = count;
    return count;
  }

  /** Sets the job's profit, and lowers the discounts to what it allows. */
  private chooseServer(job: number, count: number): void {
    const { earning, free, discount, sated } = this;
    const { rent } = this.multipliers;
    const now = this.earningNow[job];
    const line = job * free.length;
    const from = this.placeOf[this.slowest[job]];
    let best = -Infinity;
    let to = from;
    for (; to < count; to++) {
      const earned = earning[line + free[to]];
      if (earned >= now) break;
      const net = earned - rent[free[to]];
      if (net > best) best = net;
    }
    if (to < count) {
      best = Math.max(best, now - rent[free[to]]);
      sated[to] = Math.min(sated[to], best - now);
    }
    for (let place = from; place < to; place++) {
      const server = free[place];
      const loss = best - earning[line + server] + rent[server];
      if (loss < discount[server]) discount[server] = loss;
    }
    this.profit[job] = best;
  }
}

/** The work of making {@link Prices} for a chain. */
export function pricingWork({ sequencing }: PartialChain): number {
  return 300 + 3 * sequencing.length * sequencing.speed.length;
}
