/** The depth-first search over allocations. */
import type { Search, Steps } from "@filterplan/model";
import { limitsOf } from "../shared/limits.js";
import { type Domains, Servers } from "./domains.js";
import { Pricing } from "./pricing.js";
import { Relaxation } from "./relaxation.js";
import { type Allows, Shaver } from "./shave.js";
import { type Cut, split } from "./split.js";

/** The domains of an ancestor, and the cuts made since. */
interface Node {
  readonly base: Domains;
  readonly cuts: readonly Cut[];
}

/** What the domains on the stack may take. With thousands of services, only some nodes keep their own. */
const MOST_BYTES = 5e7;

export class Brancher {
  private readonly servers: Servers;
  private readonly shaver: Shaver;

  constructor(private readonly search: Search) {
    this.servers = new Servers(search.problem);
    this.shaver = new Shaver(this.servers, search.problem.size);
  }

  /** Offers plans until none is left below the target. */
  *exhaust(target: () => number): Steps<void> {
    const { search, servers, shaver } = this;
    const [relaxation, pricing] = [new Relaxation(search), new Pricing(search, servers)];
    const limitsFor = limitsOf(search.problem);
    const { size } = search.problem;
    const allows: Allows = (ranks) => relaxation.allows(ranks, target());
    const stride = Math.floor((4 * size * size) / MOST_BYTES);
    const stack: Node[] = [{ base: servers.everything(), cuts: [] }];
    for (let node = stack.pop(); node && search.logLowerBound < search.cutoff; node = stack.pop()) {
      if (search.spend(200 + 50 * size)) yield;
      const domains = domainsOf(node);
      if (!servers.narrow(domains) || !(yield* allows(domains.fastest))) continue;
      const priced = yield* pricing.testFor(domains, limitsFor(target()));
      if (!(yield* shaver.tighten(domains, priced ? both(priced, allows) : allows))) continue;
      const [before, allocation] = [target(), servers.allocation.slice()];
      if (yield* allows(allocation)) yield* relaxation.offer(allocation);
      const halves = split(domains, servers, shaver.losses);
      if (!halves) continue;
      const { base, cuts } = node.cuts.length < stride ? node : { base: domains, cuts: [] };
      // A lower target may shave more, so the node gets another look before it is split.
      if (target() < before) stack.push({ base, cuts });
      else stack.push({ base, cuts: [...cuts, halves[1]] }, { base, cuts: [...cuts, halves[0]] });
    }
  }
}

function both(first: Allows, second: Allows): Allows {
  return function* (ranks) {
    return (yield* first(ranks)) && (yield* second(ranks));
  };
}

function domainsOf({ base, cuts }: Node): Domains {
  const [fastest, slowest] = [base.fastest.slice(), base.slowest.slice()];
  for (const cut of cuts) [fastest[cut.service], slowest[cut.service]] = [cut.fastest, cut.slowest];
  return { fastest, slowest };
}
