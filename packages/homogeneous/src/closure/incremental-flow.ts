/**
 * A maximum flow over the placed services that is kept up as services arrive, so that a closure step
 * costs a few augmenting paths and not a whole cut.
 *
 * The network is that of `minimum-cut.ts`, with profits rounded up. Filters push their profit through
 * their ancestors into expanders. Where profit is left with nowhere to go, all that it can reach is on
 * the source side of the cut for good. Those services are *taken*, and leave the network. Every service
 * that is truly worth having is taken, along with the few that only the rounding favours.
 */
import type { Meter, Problem, Steps } from "@filterplan/model";
import { profitAtMost } from "./profit.js";

export class IncrementalFlow {
  /** By service: whether it is placed and not taken. */
  private readonly isOpen: boolean[];
  /** By service: the profit that it has yet to pass on or, below zero, the loss that it has yet to cover. */
  private readonly balance: number[];
  /** By service: the flow that it gets from each of its successors, where that is not 0. */
  private readonly inflow: (Map<number, number> | undefined)[];
  /** The last search: where it saw each service, and from which one, as `~service` if against the flow. */
  private readonly seenIn: number[];
  private readonly cameFrom: number[];
  private search = 0;
  /** What has happened since `keep` or `undo`: flows sent, as triples, and services taken. */
  private sent: number[] = [];
  taken: number[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly meter: Meter,
  ) {
    this.isOpen = new Array<boolean>(problem.size).fill(false);
    this.balance = new Array<number>(problem.size).fill(0);
    this.inflow = new Array(problem.size);
    this.seenIn = new Array<number>(problem.size).fill(0);
    this.cameFrom = new Array<number>(problem.size).fill(0);
  }

  /** Whether a placed service is taken. */
  isTaken(service: number): boolean {
    return !this.isOpen[service];
  }

  /** Adds a service with a selectivity above 0. Its profit is passed on by `drain`. */
  add(service: number): void {
    this.isOpen[service] = true;
    this.balance[service] = profitAtMost(this.problem, service);
  }

  /** Takes a closed set at no charge. The profit that went to cover it looks for another way. */
  *take(services: readonly number[]): Steps<void> {
    const fresh = services.filter((service) => this.isOpen[service]);
    for (const service of fresh) this.close(service);
    const senders: number[] = [];
    for (const service of fresh) {
      for (const [sender, amount] of this.inflow[service] ?? []) {
        if (!this.isOpen[sender]) continue;
        this.send(sender, service, -amount);
        senders.push(sender);
      }
    }
    for (const sender of senders) yield* this.drain(sender);
  }

  /** Passes on a service's profit along shortest paths. If some is left, takes all that the service reaches. */
  *drain(start: number): Steps<void> {
    while (this.isOpen[start] && this.balance[start] > 0) {
      const { reached, end, arcs } = this.findLoss(start);
      if (end === undefined) for (const service of reached) this.close(service);
      else this.augment(start, end);
      if (this.meter.spend(30 + 4 * reached.length + (arcs >> 1))) yield;
    }
  }

  /** The services that the changes since `keep` or `undo` involve, perhaps with repeats. */
  touched(): number[] {
    const services = this.taken.slice();
    for (let at = 0; at < this.sent.length; at += 3) services.push(this.sent[at], this.sent[at + 1]);
    return services;
  }

  keep(): void {
    this.sent = [];
    this.taken = [];
  }

  undo(): void {
    const { sent } = this;
    for (let at = sent.length - 3; at >= 0; at -= 3) this.shift(sent[at], sent[at + 1], -sent[at + 2]);
    for (const service of this.taken) this.isOpen[service] = true;
    this.keep();
  }

  /** A breadth-first search, up precedences and back down flows, for a loss that is not yet covered. */
  private findLoss(start: number): { reached: number[]; end?: number; arcs: number } {
    const { isOpen, seenIn, cameFrom, balance } = this;
    const search = ++this.search;
    const reached = [start];
    let arcs = 0;
    seenIn[start] = search;
    const isLoss = (service: number, from: number): boolean => {
      arcs++;
      if (!isOpen[service] || seenIn[service] === search) return false;
      seenIn[service] = search;
      cameFrom[service] = from;
      reached.push(service);
      return balance[service] < 0;
    };
    for (const service of reached) {
      for (const end of this.problem.predecessors[service]) if (isLoss(end, service)) return { reached, end, arcs };
      const inflow = this.inflow[service];
      if (inflow) for (const end of inflow.keys()) if (isLoss(end, ~service)) return { reached, end, arcs };
    }
    return { reached, arcs };
  }

  private augment(start: number, end: number): void {
    const { cameFrom } = this;
    const previous = (service: number): number => (cameFrom[service] < 0 ? ~cameFrom[service] : cameFrom[service]);
    let amount = Math.min(this.balance[start], -this.balance[end]);
    for (let service = end; service !== start; service = previous(service)) {
      if (cameFrom[service] < 0) amount = Math.min(amount, this.inflow[previous(service)]?.get(service) ?? 0);
    }
    for (let service = end; service !== start; service = previous(service)) {
      if (cameFrom[service] < 0) this.send(service, previous(service), -amount);
      else this.send(previous(service), service, amount);
    }
  }

  private close(service: number): void {
    this.isOpen[service] = false;
    this.taken.push(service);
  }

  private send(service: number, predecessor: number, amount: number): void {
    this.sent.push(service, predecessor, amount);
    this.shift(service, predecessor, amount);
  }

  private shift(service: number, predecessor: number, amount: number): void {
    this.inflow[predecessor] ??= new Map();
    const inflow = this.inflow[predecessor];
    const flow = (inflow.get(service) ?? 0) + amount;
    if (flow === 0) inflow.delete(service);
    else inflow.set(service, flow);
    this.balance[service] -= amount;
    this.balance[predecessor] += amount;
  }
}
