/** The services that a prefix leaves: which of them may come next in a cheapest order, and the least that they cost. */
import type { Group, Problem } from "../problem.js";
import { available, type Order } from "./loads.js";
import { costOfBlocks, ratioBlocks } from "./ratio-rule.js";

export class Remainder {
  /** The work done so far, for a meter. */
  work = 0;
  private readonly services: readonly number[];
  /** The product of the prefix's selectivities. */
  private readonly volume: number;
  /** The groups that a remaining service drops, and that the prefix passes. */
  private readonly groups: Group[] = [];
  /** By service: its cost on the items that no service of the sample drops. */
  private readonly keptCosts: number[];

  constructor(
    private readonly problem: Problem,
    private readonly weights: readonly number[],
    private readonly prefix: Order,
  ) {
    const placed = new Uint8Array(problem.size);
    for (const i of prefix) placed[i] = 1;
    this.services = problem.written.filter((i) => !placed[i]);
    this.volume = prefix.reduce((volume, i) => volume * problem.selectivity[i], 1);
    this.keptCosts = weights.map(() => 0);
    for (const group of problem.groups) {
      if (group.droppedBy.length === 0) this.keptCosts = weights.map((weight, i) => weight * group.load[i]);
      else if (!group.droppedBy.some((i) => placed[i])) this.groups.push(group);
    }
    this.work += 10 * problem.size + 2 * problem.groups.length;
  }

  /** The cost of a service that comes next. */
  costOf(service: number): number {
    let load = 0;
    for (const group of this.groups) load += group.load[service];
    return this.volume * (this.keptCosts[service] + this.weights[service] * load);
  }

  candidates(): number[] {
    return available(this.problem, this.prefix);
  }

  /** The least cost of the others after a service, if each group could have an order of its own. */
  boundAfter(service: number): number {
    const others = this.services.filter((i) => i !== service);
    let bound = costOfBlocks(ratioBlocks(this.problem, others, this.keptCosts));
    const least = others.reduce((volume, i) => volume * Math.min(1, this.problem.selectivity[i]), 1);
    for (const { drops, droppedBy, load } of this.groups) {
      if (drops[service]) continue;
      let cheapest = Infinity;
      for (const i of droppedBy) cheapest = Math.min(cheapest, this.weights[i] * load[i]);
      bound += least * cheapest;
    }
    this.work += others.length * (10 + others.length / 3) + 2 * this.groups.length;
    return this.volume * this.problem.selectivity[service] * bound;
  }
}
