/**
 * A price on each free server, for a Lagrangian bound on the latency.
 *
 * Take any plan, and delay each service by the price of its server. No server is used twice, so no path grows by more
 * than the sum of all the prices. Now let each service pick the server with the least time plus price, whether or not
 * another has it. The least latency of that, less the sum of the prices, is a lower bound for any prices. It is strong
 * where many services are on one path, because they can no longer all have the fastest server for nothing.
 */
import type { Problem } from "@filterplan/model";
import type { Limits } from "../shared/limits.js";
import type { Domains, Servers } from "./domains.js";

/** Times and prices are shares of the limit on the latency. A load is given as its time on the fastest server. */
export class Prices {
  /** The sum of the prices. It is not finite if the speeds are too far apart for doubles. */
  readonly total: number;
  /** The ranks of the free servers. The other arrays are by place in this list, unless they say otherwise. */
  private readonly free: number[] = [];
  private readonly slowness: number[];
  private readonly price: number[];
  /** By rank: the first place of a server that is no faster. */
  private readonly placeFrom: number[] = [];
  /** By service: the last place that it may take, or −1 if its server is settled, and so has no price. */
  private readonly lastPlace: number[];

  /** A load below `thresholds[k]` prefers place k + 1 to place k. They must not increase. Missing ones are 0. */
  constructor(
    private readonly problem: Problem,
    servers: Servers,
    domains: Domains,
    private readonly limits: Limits,
    private readonly thresholds: readonly number[],
  ) {
    const { size, logSpeed } = problem;
    const { free, placeFrom } = this;
    const taken = new Array<number>(size).fill(0);
    for (let i = 0; i < size; i++) if (!servers.isOpen(domains, i)) taken[domains.fastest[i]]++;
    for (let rank = 0; rank < size; rank++) {
      const first = servers.first[rank];
      placeFrom.push(first < rank ? placeFrom[first] : free.length);
      if (rank - first >= taken[first]) free.push(rank);
    }
    placeFrom.push(free.length);
    this.lastPlace = taken.map((_, i) => (servers.isOpen(domains, i) ? placeFrom[domains.slowest[i] + 1] - 1 : -1));
    this.slowness = free.map((rank) => Math.exp(logSpeed[0] - logSpeed[rank]));
    this.price = free.map(() => 0);
    for (let place = free.length - 2; place >= 0; place--) {
      const loss = this.slowness[place + 1] - this.slowness[place];
      this.price[place] = this.price[place + 1] + (thresholds[place] ?? 0) * loss;
    }
    this.total = this.price.reduce((sum, price) => sum + price, 0);
  }

  /** The least time plus price of a service, on a server of at least this rank that keeps the period. */
  duration(service: number, logLoad: number, rank: number): number {
    const { thresholds, free, limits } = this;
    const { logSpeed } = this.problem;
    let [place, last] = [this.placeFrom[rank], this.lastPlace[service]];
    if (place > last) return Math.exp(logLoad - logSpeed[rank] - limits.latency.most);
    const load = Math.exp(logLoad - logSpeed[0] - limits.latency.most);
    last = Math.min(last, thresholds.length);
    while (place < last) {
      const middle = (place + last) >> 1;
      if (load < thresholds[middle] && logLoad - logSpeed[free[middle + 1]] <= limits.period.most) place = middle + 1;
      else last = middle;
    }
    return load * this.slowness[place] + this.price[place];
  }
}
