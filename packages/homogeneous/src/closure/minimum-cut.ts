/**
 * The most profitable closed set of a directed graph, as a minimum cut (Picard's reduction).
 *
 * A node with a profit draws that much from the source, a node with a loss passes that much to the
 * sink, and an arc of unlimited capacity leads from each node to each node that it needs. After a
 * maximum flow, the nodes that the source still reaches are the smallest closed set of greatest profit.
 * The flow is Dinic's, without recursion: O(n²m) steps.
 */
import type { Meter, Steps } from "@filterplan/model";

/** An ordered group to measure flow in. It must be free of rounding. */
export interface Amounts<T> {
  readonly zero: T;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  less(a: T, b: T): boolean;
}

/** Arc `2k` leads from a node to one that it needs, and arc `2k + 1` leads back. */
export class Network {
  readonly firstArc: number[];
  readonly nextArc: number[] = [];
  readonly head: number[] = [];

  constructor(size: number) {
    this.firstArc = new Array<number>(size).fill(NONE);
  }

  require(node: number, needed: number): void {
    this.nextArc.push(this.firstArc[node], this.firstArc[needed]);
    this.firstArc[node] = this.head.length;
    this.firstArc[needed] = this.head.length + 1;
    this.head.push(needed, node);
  }
}

const NONE = -1;

/** The nodes of the smallest closed set of greatest profit. */
export function* minimumCut<T>(network: Network, profits: T[], amounts: Amounts<T>, meter: Meter): Steps<number[]> {
  const flow = new Flow(network, profits, amounts);
  for (;;) {
    const reached = flow.layer();
    if (meter.spend(100 + 12 * profits.length + 2 * network.head.length)) yield;
    if (!reached.some((node) => flow.hasRoom(node))) return reached;
    for (const node of reached) {
      while (flow.hasSurplus(node)) {
        const length = flow.augmentFrom(node);
        if (length === 0) break;
        if (meter.spend(4 * length)) yield;
      }
    }
  }
}

class Flow<T> {
  /** Above zero: what the source can still send here. Below: what the sink can still take from here. */
  private readonly balance: T[];
  private readonly carried: T[];
  private readonly level: number[];
  private untried: number[] = [];

  constructor(
    private readonly network: Network,
    profits: T[],
    private readonly amounts: Amounts<T>,
  ) {
    this.balance = profits.slice();
    this.carried = new Array<T>(network.head.length / 2).fill(amounts.zero);
    this.level = new Array<number>(profits.length);
  }

  hasSurplus(node: number): boolean {
    return this.amounts.less(this.amounts.zero, this.balance[node]);
  }

  hasRoom(node: number): boolean {
    return this.amounts.less(this.balance[node], this.amounts.zero);
  }

  /** Labels each node with its distance from the source, and returns those that the source reaches. */
  layer(): number[] {
    const { firstArc, nextArc, head } = this.network;
    const level = this.level;
    const reached: number[] = [];
    for (let node = 0; node < level.length; node++) {
      level[node] = this.hasSurplus(node) ? 0 : NONE;
      if (level[node] === 0) reached.push(node);
    }
    for (const node of reached) {
      for (let arc = firstArc[node]; arc !== NONE; arc = nextArc[arc]) {
        if (level[head[arc]] !== NONE || !this.isOpen(arc)) continue;
        level[head[arc]] = level[node] + 1;
        reached.push(head[arc]);
      }
    }
    this.untried = firstArc.slice();
    return reached;
  }

  /** Fills one path through the layers from `start` to the sink. Returns its length, or 0 if there is none. */
  augmentFrom(start: number): number {
    const { nextArc, head } = this.network;
    const path: number[] = [];
    let node = start;
    while (!this.hasRoom(node)) {
      const arc = this.untried[node];
      if (arc === NONE) {
        const deadEnd = path.pop();
        if (deadEnd === undefined) return 0;
        node = head[deadEnd ^ 1];
        this.untried[node] = nextArc[deadEnd];
      } else if (this.level[head[arc]] === this.level[node] + 1 && this.isOpen(arc)) {
        path.push(arc);
        node = head[arc];
      } else this.untried[node] = nextArc[arc];
    }
    this.fill(start, path, node);
    return path.length;
  }

  private isOpen(arc: number): boolean {
    return (arc & 1) === 0 || this.amounts.less(this.amounts.zero, this.carried[arc >> 1]);
  }

  private fill(start: number, path: number[], end: number): void {
    const { amounts, balance, carried } = this;
    let amount = amounts.subtract(amounts.zero, balance[end]);
    if (amounts.less(balance[start], amount)) amount = balance[start];
    for (const arc of path) if (arc & 1 && amounts.less(carried[arc >> 1], amount)) amount = carried[arc >> 1];
    balance[start] = amounts.subtract(balance[start], amount);
    balance[end] = amounts.add(balance[end], amount);
    for (const arc of path) {
      const before = carried[arc >> 1];
      carried[arc >> 1] = arc & 1 ? amounts.subtract(before, amount) : amounts.add(before, amount);
    }
  }
}
