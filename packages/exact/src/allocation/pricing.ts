/** Looks for prices that give a node a good bound. Any prices are safe, so nothing here has to be exact. */
import type { Search, Steps } from "@filterplan/model";
import type { Limits } from "../shared/limits.js";
import type { Domains, Servers } from "./domains.js";
import { Prices } from "./prices.js";
import { Schedule } from "./schedule.js";
import type { Allows } from "./shave.js";

/** Prices are used where they close this share of the room between the plain bound and the limit. */
const LEAST_GAIN = 0.2;
/** The most nodes that go without prices after they have proved useless. */
const LONGEST_REST = 64;

export class Pricing {
  private readonly schedule: Schedule;
  private rest = 0;
  private nextRest = 1;

  constructor(
    private readonly search: Search,
    private readonly servers: Servers,
  ) {
    this.schedule = new Schedule(search.problem);
  }

  /** A test of speeds within these domains, if prices make one that is worth its time. */
  *testFor(domains: Domains, limits: Limits): Steps<Allows | undefined> {
    if (limits.latency.most === Infinity || this.rest-- > 0) return undefined;
    const prices = yield* this.usefulPrices(domains, limits);
    this.rest = prices ? 0 : this.nextRest;
    this.nextRest = prices ? 1 : Math.min(2 * this.nextRest, LONGEST_REST);
    return prices && ((ranks) => this.schedule.fits(ranks, limits, this.search, prices));
  }

  /** The prices that would share out the free servers along the critical path, the largest load on the fastest. */
  private *usefulPrices(domains: Domains, limits: Limits): Steps<Prices | undefined> {
    const { schedule, search, servers } = this;
    if (!(yield* schedule.fits(domains.fastest, limits, search))) return undefined;
    const toBeat = schedule.clock + LEAST_GAIN * (1 - schedule.clock);
    const loads = this.criticalLoads(domains, limits);
    const thresholds = loads.slice(1).map((load, k) => (load + loads[k]) / 2);
    const prices = new Prices(search.problem, servers, domains, limits, thresholds);
    search.spend(100 + 10 * search.problem.size);
    if (!(prices.total > 0 && prices.total < Infinity)) return undefined;
    const fits = yield* schedule.fits(domains.fastest, limits, search, prices);
    return !fits || schedule.clock - prices.total > toBeat ? prices : undefined;
  }

  /** The loads of the open services on the last run's critical path, largest first. */
  private criticalLoads(domains: Domains, limits: Limits): number[] {
    const { schedule, servers, search } = this;
    return schedule
      .criticalPath()
      .filter((service) => servers.isOpen(domains, service))
      .map((service) => Math.exp(schedule.logLoad[service] - search.problem.logSpeed[0] - limits.latency.most))
      .sort((a, b) => b - a);
  }
}
