/**
 * Branching inside a layer: which filter joins next, or none.
 *
 * Filters are offered in order of priority, so choosing one leaves out all those before it. Each takes the slowest free
 * server that meets the threshold.
 *
 * The rules here keep one optimal plan: among the optimal layered plans, the one whose first layer has the least
 * threshold, then the most filters, then the slowest servers, then the highest priorities, and so on for each later
 * layer. Each rule names an exchange that would improve that plan, or move it up in that order.
 */
import type { Node } from "../state/node.js";
import { FREE, IN_CLOSED_LAYER, IN_OPEN_LAYER, type Prefix } from "../state/prefix.js";

export class OpenLayer {
  /** The filters that can still join, by priority. */
  readonly undecided: Int32Array;
  undecidedCount = 0;
  /** The places in `undecided` of those that may be the next to join. */
  readonly joiners: number[] = [];
  mayClose = false;
  /** The work of the last `open`. */
  work = 0;

  private bottleneck: Node | undefined;
  private readonly reach: Int32Array;
  private readonly spare: Int32Array;
  private readonly isOut: Uint8Array;
  /** For each number of slots, the dearest cost class among the filters left out that have that many. */
  private readonly dearestOut: Int32Array;
  private readonly freeSlot: Int32Array;

  constructor(private readonly prefix: Prefix) {
    const { size } = prefix.ranking;
    this.undecided = new Int32Array(size);
    this.reach = new Int32Array(size);
    this.spare = new Int32Array(size);
    this.isOut = new Uint8Array(size);
    this.dearestOut = new Int32Array(size + 1);
    this.freeSlot = new Int32Array(size + 1);
  }

  /** Finds the children of a node that the prefix has loaded, and whose layer has this bottleneck. */
  open(node: Node, bottleneck: Node): void {
    const { ratios, byPriority, priority, size } = this.prefix.ranking;
    if (bottleneck !== this.bottleneck) ratios.fillReach(bottleneck, this.reach, this.spare);
    this.bottleneck = bottleneck;
    this.work = 3 * size;
    this.joiners.length = 0;
    this.mayClose = false;
    this.isOut.fill(0);
    this.undecidedCount = 0;
    const cursor = node === bottleneck ? -1 : priority[node.service];
    let lastAtThreshold = -1;
    for (const filter of byPriority) {
      if (this.prefix.serviceState[filter] !== FREE || this.slots(filter) === 0) continue;
      const isAtThreshold = this.isAtThreshold(filter);
      // Of the members that could be the bottleneck, the first by priority is.
      if (priority[filter] < cursor || (isAtThreshold && priority[filter] < priority[bottleneck.service])) {
        this.isOut[filter] = 1;
      } else {
        if (isAtThreshold) lastAtThreshold = this.undecidedCount;
        this.undecided[this.undecidedCount++] = filter;
      }
    }
    this.findChildren(lastAtThreshold);
  }

  /** The slowest free server on which a filter meets the threshold. */
  serverFor(filter: number): number {
    return this.prefix.servers[this.slots(filter) - 1];
  }

  /** The logarithm of the least volume that the undecided filters from `place` on can let through. Greedy is exact. */
  logLeastPass(place: number): number {
    const { freeSlot, undecided, undecidedCount } = this;
    const { logPass } = this.prefix.ranking;
    for (let slot = 0; slot <= this.prefix.size; slot++) freeSlot[slot] = slot;
    let logVolume = 0;
    for (let k = place; k < undecidedCount; k++) {
      let slot = this.slots(undecided[k]);
      while (freeSlot[slot] !== slot) {
        freeSlot[slot] = freeSlot[freeSlot[slot]];
        slot = freeSlot[slot];
      }
      if (slot === 0) continue;
      freeSlot[slot] = slot - 1;
      logVolume += logPass[undecided[k]];
    }
    return logVolume;
  }

  private findChildren(lastAtThreshold: number): void {
    const { ratios, byPriority } = this.prefix.ranking;
    const needsThreshold = this.needsThreshold();
    this.dearestOut.fill(-1);
    let place = 0;
    for (const filter of byPriority) {
      if (place < this.undecidedCount && filter === this.undecided[place]) {
        if (!needsThreshold && place > lastAtThreshold) return;
        if (!this.isDominated(filter)) this.joiners.push(place);
        place++;
        this.isOut[filter] = 1;
      }
      if (!this.isOut[filter]) continue;
      const slots = this.slots(filter);
      this.dearestOut[slots] = Math.max(this.dearestOut[slots], ratios.costClass[filter]);
    }
    this.mayClose = needsThreshold;
  }

  /** How many free servers run a filter within the threshold. */
  private slots(filter: number): number {
    return this.prefix.freeAmong[this.reach[filter]];
  }

  /** Whether the filter takes exactly the threshold on a server that was free when the layer opened. */
  private isAtThreshold(filter: number): boolean {
    const server = this.spare[filter];
    return server < this.reach[filter] && this.prefix.serverState[server] !== IN_CLOSED_LAYER;
  }

  /** A stronger filter that is left out, costs no less and fits the same server could swap places with this one. */
  private isDominated(filter: number): boolean {
    return this.dearestOut[this.slots(filter)] >= this.prefix.ranking.ratios.costClass[filter];
  }

  /**
   * Whether the members need the whole threshold even with the dearest on the fastest of their servers, and so on. If
   * not, the threshold could be lowered, and only a new member that takes all of it can change that.
   */
  private needsThreshold(): boolean {
    const { serviceState, serverState } = this.prefix;
    let server = -1;
    for (let service = serviceState.length - 1; service >= 0; service--) {
      if (serviceState[service] !== IN_OPEN_LAYER) continue;
      do server++;
      while (serverState[server] !== IN_OPEN_LAYER);
      if (server >= this.spare[service]) return true;
    }
    return false;
  }
}
