/** All the bounds that narrow the domains of a node, in the order that they run. */
import type { Search, Steps } from "@filterplan/model";
import { type Limits, limitsOf } from "../shared/limits.js";
import type { Ancestry } from "./bounds/ancestry.js";
import { AssignmentBounds } from "./bounds/assignment-bounds.js";
import { SpeedRelaxation } from "./bounds/relaxation.js";
import type { Allows, Probing } from "./probing.js";
import type { Domains, Servers } from "./state/domains.js";

/** It holds the state of one search, so searches that take turns need one each. */
export class Propagation {
  private readonly relaxation: SpeedRelaxation;
  private readonly assignmentBounds?: AssignmentBounds;
  private readonly limitsFor: (target: number) => Limits;

  /** Without `ancestry`, there are no assignment bounds. */
  constructor(
    private readonly search: Search,
    private readonly servers: Servers,
    private readonly probing: Probing,
    ancestry: readonly Ancestry[] | undefined,
  ) {
    this.relaxation = new SpeedRelaxation(search);
    this.assignmentBounds = ancestry && new AssignmentBounds(search.problem, servers, ancestry);
    this.limitsFor = limitsOf(search.problem);
  }

  /** Narrows the domains. Returns false if no plan within them is below the target. */
  *tighten(domains: Domains, target: () => number): Steps<boolean> {
    const { assignmentBounds, limitsFor } = this;
    const allows: Allows = (ranks) => this.relaxation.allows(ranks, target());
    if (!this.servers.narrow(domains) || !(yield* allows(domains.fastest))) return false;
    if (assignmentBounds && !(yield* assignmentBounds.tighten(domains, limitsFor(target()), this.search))) return false;
    return yield* this.probing.tighten(domains, allows);
  }

  /** Straight after `tighten`: offers the allocations that it has come upon. If every speed is settled, one is that. */
  *tryAllocations(target: () => number): Steps<void> {
    for (const ranks of [this.servers.allocation.slice(), ...(this.assignmentBounds?.hints ?? [])]) {
      if (yield* this.relaxation.allows(ranks, target())) yield* this.relaxation.offer(ranks);
    }
  }
}
