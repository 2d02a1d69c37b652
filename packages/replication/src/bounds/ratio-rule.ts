/**
 * The order of least total work for services in a line, where each requires at most one other.
 *
 * Two neighbours are best in increasing order of their rank, (selectivity − 1) / cost, whatever comes before or after.
 * So the group of least rank goes straight behind the group of its parent, and the two count as one from there on.
 * O(n log n). The rule is Horn's for scheduling trees, and Ibaraki and Kameda's for joins.
 */
import { logAdd } from "@filterplan/model";
import FlatQueue from "flatqueue";

/** A number that grows with the rank, and that stays within a double's range whatever the rank is. */
export function rankKey(logCost: number, logSelectivity: number): number {
  if (logSelectivity === 0) return 0;
  const log = (logSelectivity > 40 ? logSelectivity : Math.log(Math.abs(Math.expm1(logSelectivity)))) - logCost;
  return Math.sign(logSelectivity) * (log > 0 ? 1 + log : 1 / (1 - log));
}

/** Holds its arrays between runs. `add` the services, and then `solve`. */
export class Forest {
  /** The parent of a service that requires none. */
  readonly root: number;
  private readonly logCost: Float64Array;
  private readonly logSelectivity: Float64Array;
  private readonly key: Float64Array;
  private readonly parent: Int32Array;
  private readonly isMerged: Uint8Array;
  private readonly next: Int32Array;
  private readonly tail: Int32Array;
  private readonly queue = new FlatQueue<number>();

  constructor(size: number) {
    this.root = size;
    [this.logCost, this.logSelectivity, this.key] = [0, 0, 0].map(() => new Float64Array(size + 1));
    [this.parent, this.next, this.tail] = [0, 0, 0].map(() => new Int32Array(size + 1));
    this.isMerged = new Uint8Array(size + 1);
  }

  add(service: number, logCost: number, logSelectivity: number, parent: number): void {
    this.set(service, logCost, logSelectivity);
    this.parent[service] = parent;
    this.isMerged[service] = 0;
    this.tail[service] = service;
  }

  /** The logarithm of the least total work for a volume of 1. */
  solve(): number {
    const { root, queue, logCost, logSelectivity, tail } = this;
    logCost[root] = -Infinity;
    logSelectivity[root] = 0;
    tail[root] = root;
    while (queue.length > 0) {
      const key = queue.peekValue();
      const group = queue.pop() as number;
      if (this.isMerged[group] || key !== this.key[group]) continue;
      const front = this.groupBefore(group);
      this.isMerged[group] = 1;
      this.next[tail[front]] = group;
      tail[front] = tail[group];
      const work = logAdd(logCost[front], logSelectivity[front] + logCost[group]);
      this.set(front, work, logSelectivity[front] + logSelectivity[group]);
    }
    return logCost[root];
  }

  /** The order that the last run found. */
  order(): number[] {
    const order: number[] = [];
    for (let at = this.root; at !== this.tail[this.root]; at = this.next[at]) order.push(this.next[at]);
    return order;
  }

  private set(group: number, logCost: number, logSelectivity: number): void {
    this.logCost[group] = logCost;
    this.logSelectivity[group] = logSelectivity;
    if (group === this.root) return;
    this.key[group] = rankKey(logCost, logSelectivity);
    this.queue.push(group, this.key[group]);
  }

  private groupBefore(group: number): number {
    const { parent, isMerged } = this;
    let front = parent[group];
    while (isMerged[front]) front = parent[front];
    for (let at = group; at !== front; ) {
      const up = parent[at];
      parent[at] = front;
      at = up;
    }
    return front;
  }
}
