/**
 * Probing, which scheduling also calls shaving: a service loses each server that is too slow for it even while every
 * other service has the fastest server of its domain. With Hall's condition, that makes the others slower in turn.
 */
import type { Steps } from "@filterplan/model";
import type { Domains, Servers } from "./state/domains.js";

/** False only if these speeds rule out every plan that is still wanted. */
export type Allows = (ranks: Int16Array) => Steps<boolean>;

export class Probing {
  /** How often each service has lost servers. */
  readonly losses: Float64Array;

  constructor(
    private readonly servers: Servers,
    size: number,
  ) {
    this.losses = new Float64Array(size);
  }

  /** Narrows the domains until nothing more follows. Returns false if nothing is left. */
  *tighten(domains: Domains, allows: Allows): Steps<boolean> {
    for (;;) {
      const ranks = domains.fastest.slice();
      if (!(yield* allows(ranks)) || !(yield* this.probe(domains, ranks, allows))) return false;
      if (domains.fastest.every((rank, service) => rank === ranks[service])) return true;
    }
  }

  /** Most services of a large pipeline can take any server, so those that seldom lose one are tried in groups. */
  private *probe(domains: Domains, ranks: Int16Array, allows: Allows): Steps<boolean> {
    const { servers, losses } = this;
    const { slowest } = domains;
    const open: number[] = [];
    for (let i = 0; i < ranks.length; i++) if (servers.isOpen(domains, i)) open.push(i);
    open.sort((a, b) => slowest[b] - slowest[a] || losses[a] - losses[b]);
    for (let at = 0, width = Math.max(1, open.length >> 3); at < open.length; ) {
      const group = open.slice(at, at + width).filter((service) => slowest[service] === slowest[open[at]]);
      const trial = ranks.slice();
      for (const service of group) trial[service] = slowest[service];
      if (yield* allows(trial)) {
        at += group.length;
        width = 2 * group.length;
      } else if (group.length > 1) {
        width = group.length >> 1;
      } else {
        const service = open[at++];
        slowest[service] = yield* this.slowestAllowed(service, ranks[service], trial, allows);
        losses[service]++;
        width = 1;
      }
    }
    return servers.narrow(domains);
  }

  /** The service's rank in `trial` is too slow, and `allowed` is not. Steps back from there, then bisects. */
  private *slowestAllowed(service: number, allowed: number, trial: Int16Array, allows: Allows): Steps<number> {
    const { first, last } = this.servers;
    let [low, high] = [last[allowed], first[trial[service]]];
    for (let step = 1; low + 1 < high; step *= 4) {
      const middle = Math.max((low + high) >> 1, high - step);
      trial[service] = middle;
      if (yield* allows(trial)) low = last[middle];
      else high = first[middle];
    }
    return low;
  }
}
