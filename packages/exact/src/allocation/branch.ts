/** The depth-first search over allocations. */
import type { Search, Steps } from "@filterplan/model";
import { copyOf, type Domains, Servers } from "./domains.js";
import type { Relaxation } from "./relaxation.js";
import { type Allows, Shaver } from "./shave.js";

export const tune = { mode: 0, a: 1, b: 3 };
export class Brancher {
  private readonly servers: Servers;
  private readonly shaver: Shaver;

  constructor(
    private readonly search: Search,
    private readonly relaxation: Relaxation,
  ) {
    this.servers = new Servers(search.problem);
    this.shaver = new Shaver(this.servers, search.problem.size);
  }

  /** Offers plans until none is left below the target. */
  *exhaust(target: () => number): Steps<void> {
    const { search, servers, relaxation } = this;
    const allows: Allows = (ranks) => relaxation.allows(ranks, target());
    const stack = [servers.everything()];
    for (let domains = stack.pop(); domains && search.logLowerBound < search.cutoff; domains = stack.pop()) {
      if (search.spend(100 + 30 * search.problem.size)) yield;
      if (!(yield* this.shaver.tighten(domains, allows))) continue;
      const before = target();
      servers.narrow(domains);
      const allocation = servers.allocation.slice();
      const isLeaf = domains.fastest.every((_, service) => !servers.isOpen(domains, service));
      if (yield* allows(allocation)) yield* relaxation.offer(allocation);
      if (!isLeaf) stack.push(...(target() < before ? [domains] : this.split(domains)));
    }
  }

  private split(domains: Domains): Domains[] {
    const { servers } = this;
    const { fastest, slowest } = domains;
    const { logSpeed } = this.search.problem;
    const open = [...fastest.keys()].filter((i) => servers.isOpen(domains, i));
    const best = (f: (i: number) => number, list = open): number => list.reduce((a, b) => (f(b) < f(a) ? b : a));
    const cut = (i: number, rank: number, slowFirst = false): Domains[] => {
      const fast = copyOf(domains);
      fast.slowest[i] = rank;
      fastest[i] = rank + 1;
      return slowFirst ? [fast, domains] : [domains, fast];
    };
    const { losses } = this.shaver;
    const { mode, a, b } = tune;
    const end = slowest[best((i) => -slowest[i])];
    const top = fastest[best((i) => fastest[i])];
    const takers = open.filter((i) => slowest[i] === end);
    if (mode === 1 || (mode === 2 && takers.length <= b)) {
      return cut(
        best((i) => losses[i], takers),
        servers.first[end] - 1,
        true,
      );
    }
    if (mode === 3) {
      const i = best((i) => slowest[i] + a * fastest[i] - losses[i] / (1 + losses[i]));
      const mid = (logSpeed[fastest[i]] + logSpeed[slowest[i]]) / 2;
      let rank = servers.last[fastest[i]];
      while (servers.last[rank + 1] < slowest[i] && logSpeed[rank + 1] > mid) rank = servers.last[rank + 1];
      return cut(i, rank);
    }
    if (
      mode === 4 &&
      logSpeed[servers.first[end] - 1] - logSpeed[end] > 0 &&
      ((logSpeed[top] - logSpeed[end]) * b) / takers.length ** 2 > 1
    ) {
      return cut(
        best((i) => losses[i], takers),
        servers.first[end] - 1,
        true,
      );
    }
    const i = best((i) => slowest[i] + a * fastest[i] - losses[i] / (1 + losses[i]));
    return cut(i, servers.last[fastest[i]]);
  }
}
