/**
 * Dominance between prefixes that have placed the same services on the same servers. They leave the same volume and the
 * same remainder, so the one that ends later is never part of an optimal plan.
 *
 * A hash finds the other prefix, and the two are then compared in full.
 */
import { createRandom } from "@filterplan/model";
import { Cache } from "../shared/cache.js";
import { CLOSE } from "../shared/close-calls.js";
import type { CloseCalls } from "./close-calls.js";
import { bottleneckOf, type Node } from "./state/node.js";
import { FREE, type Prefix } from "./state/prefix.js";

/** The table keeps nodes from being freed, so it is emptied each time that this many have been made. */
const LIFETIME = 400_000;

export class DominanceTable {
  private readonly table = new Cache<number, Node>(LIFETIME);
  private readonly serviceKey: Int32Array;
  private readonly serverKey: Int32Array;

  /** @param breaksTies False for a tree that covers some plans only: a tied prefix might go on outside it. */
  constructor(
    private readonly prefix: Prefix,
    private readonly closeCalls: CloseCalls,
    private readonly breaksTies: boolean,
  ) {
    const random = createRandom(0);
    const keys = (): Int32Array =>
      Int32Array.from({ length: prefix.ranking.size }, () => random.integer(0, 2 ** 30 - 1));
    this.serviceKey = keys();
    this.serverKey = keys();
  }

  /** Whether a boundary, which the prefix has loaded, is dominated by one seen before. If not, it is remembered. */
  isDominated(node: Node): boolean {
    let key = 0;
    for (let at: Node | undefined = node; at; at = at.parent) {
      if (at.kind !== "boundary") key ^= this.serviceKey[at.service] ^ this.serverKey[at.server];
    }
    const other = this.table.get(key);
    if (other && this.leavesSameRemainder(other) && this.dominates(other, node)) return true;
    this.table.set(key, node);
    return false;
  }

  age(newNodes: number): void {
    this.table.grow(newNodes);
  }

  private leavesSameRemainder(other: Node): boolean {
    const { ranking, serviceState, serverState, size } = this.prefix;
    let left = ranking.size;
    for (let at: Node | undefined = other; at; at = at.parent) {
      if (at.kind === "boundary") continue;
      if (serviceState[at.service] === FREE || serverState[at.server] === FREE) return false;
      left--;
    }
    return left === size;
  }

  /** In a close call, the other needs a last threshold that is no higher: it is then allowed every way to go on. */
  private dominates(other: Node, node: Node): boolean {
    const { ranking } = this.prefix;
    if (Math.abs(other.logDone - node.logDone) > CLOSE) return other.logDone < node.logDone;
    if (!this.breaksTies) return false;
    const [theirs, ours] = [bottleneckOf(other) as Node, bottleneckOf(node) as Node];
    return (
      ranking.ratios.compare(theirs.service, theirs.server, ours) <= 0 && this.closeCalls.compareEnds(other, node) <= 0
    );
  }
}
