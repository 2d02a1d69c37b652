/**
 * The Lagrangian bound. Give each instant a price that never rises with time. A job earns the price of the instants
 * that it runs, so the jobs left must together earn the price of all the time left. A job earns most when it starts as
 * early as its server allows. Charge a rent for each server and let every job choose its server freely: if even then
 * the jobs earn too little, the chain has no completion.
 *
 * That holds for any such prices and any rents, so a poor choice of them only weakens the bound.
 */
import type { PartialChain } from "./partial-chain.js";

/** Covers the rounding of the sums here, for each job and relative to the levels. */
const ROUNDING = 1e-14;

/** The price of time: `rates[c]` from `origin + c · step` to the next step, and 0 after the last. */
export interface Tariff {
  readonly origin: number;
  readonly step: number;
  readonly rates: readonly number[];
}

/** What an instant costs up to a level, from the origin of the tariff. Concave and nondecreasing. */
export function accumulate({ origin, step, rates }: Tariff): (level: number) => number {
  const cells = rates.length;
  const rate = new Float64Array(cells + 1);
  const before = new Float64Array(cells + 1);
  for (let cell = cells - 1; cell >= 0; cell--) rate[cell] = Math.max(rate[cell + 1], rates[cell] * step);
  for (let cell = 0; cell < cells; cell++) before[cell + 1] = before[cell] + rate[cell];
  return (level) => {
    const position = (level - origin) / step;
    const cell = position >= cells ? cells : position > 0 ? position | 0 : 0;
    return before[cell] + (position - cell) * rate[cell];
  };
}

/** Prices for a partial chain and for all that extend it. */
export class Prices {
  private readonly priceUpTo: (level: number) => number;
  /** What each job earns on each server if it starts as soon as that server allows. */
  private readonly earning: Float64Array;
  /** The slowest server that each job could ever use. */
  private readonly slowest: Int32Array;
  private readonly margin: number;
  /** From the last call of `surplus`. */
  private readonly profit: Float64Array;
  private readonly earningNow: Float64Array;
  private readonly discount: Float64Array;
  private readonly free: Int32Array;
  private readonly firstFree: Int32Array;

  constructor(
    private readonly chain: PartialChain,
    readonly tariff: Tariff,
    readonly rent: Float64Array,
  ) {
    const { length, need, duration, speed, total } = chain.sequencing;
    const { jobs, servers } = chain;
    const size = speed.length;
    this.priceUpTo = accumulate(tariff);
    this.earning = new Float64Array(length * size);
    this.slowest = new Int32Array(length).fill(size);
    this.profit = new Float64Array(length);
    this.earningNow = new Float64Array(length);
    this.discount = new Float64Array(size);
    this.free = new Int32Array(size);
    this.firstFree = new Int32Array(size + 1);
    let highestRent = 0;
    for (let server = 0; server < size; server++) highestRent = Math.max(highestRent, Math.abs(rent[server]));
    this.margin = length * (chain.tolerance + ROUNDING * (1 + Math.abs(chain.target) + total + highestRent));
    for (let job = jobs.first; job !== jobs.end; job = jobs.next[job]) {
      for (let server = servers.previous[size]; server !== size; server = servers.previous[server]) {
        if (!chain.mayEverFit(job, server)) break;
        const start = Math.max(chain.level, need[job] - speed[server]);
        this.earning[job * size + server] = this.priceUpTo(start + duration[job]) - this.priceUpTo(start);
        this.slowest[job] = server;
      }
    }
  }

  /** The most that the jobs left can earn, less what they must. If it is negative, the chain has no completion. */
  surplus(): number {
    const { chain, earning, rent, profit, earningNow, discount, free, firstFree, slowest } = this;
    const { duration, speed, total } = chain.sequencing;
    const { jobs, servers, level } = chain;
    const size = speed.length;
    const paid = this.priceUpTo(level);
    let surplus = this.margin + paid - this.priceUpTo(chain.target + total);
    let count = 0;
    for (let server = 0; server < size; server++) {
      firstFree[server] = count;
      if (!servers.has(server)) continue;
      free[count++] = server;
      discount[server] = Number.POSITIVE_INFINITY;
    }
    firstFree[size] = count;
    for (let job = jobs.first; job !== jobs.end; job = jobs.next[job]) {
      const now = this.priceUpTo(level + duration[job]) - paid;
      const line = job * size;
      const from = firstFree[slowest[job]];
      let best = Number.NEGATIVE_INFINITY;
      for (let index = from; index < count; index++) {
        const server = free[index];
        const earned = earning[line + server];
        const net = (earned < now ? earned : now) - rent[server];
        if (net > best) best = net;
      }
      for (let index = from; index < count; index++) {
        const server = free[index];
        const earned = earning[line + server];
        const loss = best - (earned < now ? earned : now) + rent[server];
        if (loss < discount[server]) discount[server] = loss;
      }
      earningNow[job] = now;
      profit[job] = best;
      surplus += best;
    }
    for (let index = 0; index < count; index++) surplus += rent[free[index]] - discount[free[index]];
    return surplus;
  }

  /** How much of the last `surplus` is lost if this job comes next on this server. */
  loss(job: number, server: number): number {
    return this.profit[job] + this.rent[server] - this.discount[server] - this.earningNow[job];
  }
}
