/** All the rules that narrow a node, in the order that they run. */
import type { Search, Steps } from "@filterplan/model";
import { type Limits, limitsOf } from "../shared/limits.js";
import { Competition } from "./competition/competition.js";
import type { Kin } from "./competition/kinship.js";
import type { Domains, Servers } from "./domains.js";
import { Pricing } from "./pricing.js";
import { Relaxation } from "./relaxation.js";
import type { Allows, Shaver } from "./shave.js";

/** It holds the state of one search, so searches that take turns need one each. */
export class Rules {
  private readonly relaxation: Relaxation;
  private readonly pricing: Pricing;
  private readonly competition?: Competition;
  private readonly limitsFor: (target: number) => Limits;

  /** Without `kin`, the services do not compete for servers. */
  constructor(
    private readonly search: Search,
    private readonly servers: Servers,
    private readonly shaver: Shaver,
    kin: readonly Kin[] | undefined,
  ) {
    this.relaxation = new Relaxation(search);
    this.pricing = new Pricing(search, servers);
    this.competition = kin && new Competition(search.problem, servers, kin);
    this.limitsFor = limitsOf(search.problem);
  }

  /** Narrows the domains. Returns false if no plan within them is below the target. */
  *tighten(domains: Domains, target: () => number): Steps<boolean> {
    const { competition, limitsFor } = this;
    const allows: Allows = (ranks) => this.relaxation.allows(ranks, target());
    if (!this.servers.narrow(domains) || !(yield* allows(domains.fastest))) return false;
    if (competition && !(yield* competition.tighten(domains, limitsFor(target()), this.search))) return false;
    const priced = yield* this.pricing.testFor(domains, limitsFor(target()));
    return yield* this.shaver.tighten(domains, priced ? both(priced, allows) : allows);
  }

  /** Straight after `tighten`: offers the allocations that it has come upon. If every speed is settled, one is that. */
  *tryAllocations(target: () => number): Steps<void> {
    for (const ranks of [this.servers.allocation.slice(), ...(this.competition?.hints ?? [])]) {
      if (yield* this.relaxation.allows(ranks, target())) yield* this.relaxation.offer(ranks);
    }
  }
}

function both(first: Allows, second: Allows): Allows {
  return function* (ranks) {
    return (yield* first(ranks)) && (yield* second(ranks));
  };
}
