/** The depth-first search over allocations. */
import type { Search, Steps } from "@filterplan/model";
import { depthFirst } from "../shared/depth-first.js";
import { rangeOfValues } from "../shared/limits.js";
import { type Ancestry, ancestryOf } from "./bounds/ancestry.js";
import { suitsAssignmentBounds } from "./bounds/assignment-bounds.js";
import { type Branch, branchOn } from "./branching.js";
import { orderedPairs } from "./dominance.js";
import { Probing } from "./probing.js";
import { Propagation } from "./propagation.js";
import { type Domains, Servers } from "./state/domains.js";

/** The domains of an ancestor, and the branches taken since. */
interface Node {
  readonly base: Domains;
  readonly branches: readonly Branch[];
}

/** What the domains on the stack may take. With thousands of services, only some nodes keep their own. */
const MOST_BYTES = 5e7;
/** How closely the best bound with no split is looked for, as a logarithm. */
const ROOT_PRECISION = 1e-3;

export class AllocationTree {
  private readonly servers: Servers;
  private readonly probing: Probing;
  private readonly ancestry?: readonly Ancestry[];

  constructor(private readonly search: Search) {
    const { problem } = search;
    this.servers = new Servers(problem, orderedPairs(problem));
    this.probing = new Probing(this.servers, problem.size);
    if (suitsAssignmentBounds(problem)) this.ancestry = ancestryOf(problem);
  }

  /** Work that can run beside `exhaust`. */
  others(): Steps<void>[] {
    return this.ancestry ? [this.refuteAtRoot()] : [];
  }

  /** Offers plans until none is left below the target. */
  exhaust(target: () => number): Steps<void> {
    const { search, servers, probing } = this;
    const { size } = search.problem;
    const propagation = new Propagation(search, servers, probing, this.ancestry);
    const stride = Math.floor((4 * size * size) / MOST_BYTES);
    return depthFirst<Node>({ base: servers.everything(), branches: [] }, function* (node) {
      if (search.spend(200 + 50 * size)) yield;
      const domains = domainsOf(node);
      if (search.logLowerBound >= search.cutoff || !(yield* propagation.tighten(domains, target))) return [];
      const before = target();
      yield* propagation.tryAllocations(target);
      const halves = branchOn(domains, servers, probing.losses);
      if (!halves) return [];
      const { base, branches } = node.branches.length < stride ? node : { base: domains, branches: [] };
      // A lower target may prune more, so the node gets another look before it is split.
      if (target() < before) return [{ base, branches }];
      return halves.map((half) => ({ base, branches: [...branches, half] }));
    });
  }

  /** Bisects for the highest target that propagation refutes with no split at all. */
  private *refuteAtRoot(): Steps<void> {
    const { search, servers } = this;
    let { floor: low, ceiling: high } = rangeOfValues(search.problem);
    for (;;) {
      [low, high] = [Math.max(low, search.logLowerBound), Math.min(high, search.cutoff)];
      if (high - low < ROOT_PRECISION) return;
      const target = (low + high) / 2;
      const propagation = new Propagation(search, servers, this.probing, this.ancestry);
      if (yield* propagation.tighten(servers.everything(), () => target)) high = target;
      else {
        low = target;
        search.raiseBound(target - search.problem.rounding);
      }
    }
  }
}

function domainsOf({ base, branches }: Node): Domains {
  const [fastest, slowest] = [base.fastest.slice(), base.slowest.slice()];
  for (const branch of branches) [fastest[branch.service], slowest[branch.service]] = [branch.fastest, branch.slowest];
  return { fastest, slowest };
}
