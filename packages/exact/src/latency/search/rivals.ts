/**
 * Dominance between prefixes that have placed the same services on the same servers. They leave the same volume and the
 * same stock, so the one that ends later is never part of an optimal plan.
 *
 * A hash finds the rival, and the two are then compared in full. The table forgets, which loses only time.
 */
import { createRandom } from "@filterplan/model";
import { CLOSE } from "../ratios.js";
import type { CloseCalls } from "./close-calls.js";
import { leaderOf, type Node } from "./node.js";
import { FREE, type Prefix } from "./prefix.js";

/** The table keeps nodes from being freed, so it is emptied each time that this many have been made. */
const LIFETIME = 400_000;

export class Rivals {
  private readonly table = new Map<number, Node>();
  private nodes = 0;
  private readonly serviceKey: Int32Array;
  private readonly serverKey: Int32Array;

  /** @param breaksTies False for a tree that covers some plans only: a tied rival might go on outside it. */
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

  /** Whether a boundary, which the prefix has loaded, is beaten by one seen before. If not, it is remembered. */
  isBeaten(node: Node): boolean {
    let key = 0;
    for (let at: Node | undefined = node; at; at = at.parent) {
      if (at.kind !== "boundary") key ^= this.serviceKey[at.service] ^ this.serverKey[at.server];
    }
    const rival = this.table.get(key);
    if (rival && this.leavesSameStock(rival) && this.beats(rival, node)) return true;
    this.table.set(key, node);
    return false;
  }

  age(newNodes: number): void {
    this.nodes += newNodes;
    if (this.nodes < LIFETIME) return;
    this.nodes = 0;
    this.table.clear();
  }

  private leavesSameStock(rival: Node): boolean {
    const { ranking, serviceState, serverState, size } = this.prefix;
    let left = ranking.size;
    for (let at: Node | undefined = rival; at; at = at.parent) {
      if (at.kind === "boundary") continue;
      if (serviceState[at.service] === FREE || serverState[at.server] === FREE) return false;
      left--;
    }
    return left === size;
  }

  /** In a close call, the rival needs a last threshold that is no higher: it is then allowed every way to go on. */
  private beats(rival: Node, node: Node): boolean {
    const { ranking } = this.prefix;
    if (Math.abs(rival.logDone - node.logDone) > CLOSE) return rival.logDone < node.logDone;
    if (!this.breaksTies) return false;
    const [theirs, ours] = [leaderOf(rival) as Node, leaderOf(node) as Node];
    return (
      ranking.ratios.compare(theirs.service, theirs.server, ours) <= 0 && this.closeCalls.compareEnds(rival, node) <= 0
    );
  }
}
