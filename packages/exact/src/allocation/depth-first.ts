/** The depth-first search over allocations. */
import type { Search, Steps } from "@filterplan/model";
import { rangeOfValues } from "../shared/limits.js";
import { isWorthCompeting } from "./competition/competition.js";
import { type Kin, kinOf } from "./competition/kinship.js";
import { type Domains, Servers } from "./domains.js";
import { Halver } from "./halver.js";
import { Rules } from "./rules.js";
import { Shaver } from "./shave.js";
import { type Cut, split } from "./split.js";

/** The domains of an ancestor, and the cuts made since. */
interface Node {
  readonly base: Domains;
  readonly cuts: readonly Cut[];
}

/** What the domains on the stack may take. With thousands of services, only some nodes keep their own. */
const MOST_BYTES = 5e7;
/** How closely the best bound with no split is looked for, as a logarithm. */
const ROOT_PRECISION = 1e-3;

export class Brancher {
  private readonly servers: Servers;
  private readonly shaver: Shaver;
  private readonly kin?: readonly Kin[];

  constructor(private readonly search: Search) {
    const { problem } = search;
    this.servers = new Servers(problem);
    this.shaver = new Shaver(this.servers, problem.size);
    if (isWorthCompeting(problem)) this.kin = kinOf(problem);
  }

  /** Work that can run beside `exhaust`. */
  helpers(): Steps<void>[] {
    return this.kin ? [this.refuteAtRoot(), this.proveByHalving()] : [];
  }

  /** Offers plans until none is left below the target. */
  *exhaust(target: () => number, halver?: Halver): Steps<void> {
    const { search, servers, shaver } = this;
    const { size } = search.problem;
    const rules = new Rules(search, servers, shaver, this.kin);
    const stride = Math.floor((4 * size * size) / MOST_BYTES);
    const stack: Node[] = [{ base: servers.everything(), cuts: [] }];
    for (let node = stack.pop(); node && search.logLowerBound < search.cutoff; node = stack.pop()) {
      if (search.spend(200 + 50 * size)) yield;
      const domains = domainsOf(node);
      const isAlive = yield* rules.tighten(domains, target);
      const cut = node.cuts.at(-1);
      if (cut) halver?.learn(cut, domainsOf(node), isAlive ? domains : undefined);
      if (!isAlive) continue;
      const before = target();
      yield* rules.tryAllocations(target);
      const halves = halver ? halver.split(domains) : split(domains, servers, shaver.losses);
      if (!halves) continue;
      const { base, cuts } = node.cuts.length < stride ? node : { base: domains, cuts: [] };
      // A lower target may shave more, so the node gets another look before it is split.
      if (target() < before) stack.push({ base, cuts });
      else stack.push({ base, cuts: [...cuts, halves[1]] }, { base, cuts: [...cuts, halves[0]] });
    }
  }

  /** Either way of splitting can need a far smaller tree than the other, and nothing tells which in advance. */
  private *proveByHalving(): Steps<void> {
    const { search } = this;
    yield* this.exhaust(() => search.cutoff, new Halver(search.problem, this.servers));
    search.raiseBound(search.cutoff);
  }

  /** Bisects for the highest target that the rules refute with no split at all. */
  private *refuteAtRoot(): Steps<void> {
    const { search, servers } = this;
    let { floor: low, ceiling: high } = rangeOfValues(search.problem);
    for (;;) {
      [low, high] = [Math.max(low, search.logLowerBound), Math.min(high, search.cutoff)];
      if (high - low < ROOT_PRECISION) return;
      const target = (low + high) / 2;
      const rules = new Rules(search, servers, this.shaver, this.kin);
      if (yield* rules.tighten(servers.everything(), () => target)) high = target;
      else {
        low = target;
        search.raiseBound(target - search.problem.rounding);
      }
    }
  }
}

function domainsOf({ base, cuts }: Node): Domains {
  const [fastest, slowest] = [base.fastest.slice(), base.slowest.slice()];
  for (const cut of cuts) [fastest[cut.service], slowest[cut.service]] = [cut.fastest, cut.slowest];
  return { fastest, slowest };
}
