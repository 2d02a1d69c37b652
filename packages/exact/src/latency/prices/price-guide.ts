/**
 * The price bound of one region, for a plan whose first layers are known.
 *
 * Those layers pay their true time, and their services pay for their true servers. One step then leads to the cell of
 * the next threshold. From there on the region's cheapest path is still a bound, and it has been worked out already.
 */

import type { Pair } from "../ratios.js";
import type { Guide } from "../search/guide.js";
import { leaderOf, type Node } from "../search/node.js";
import type { Link } from "../tally.js";
import type { Cells } from "./cells.js";
import { createStep, type Step } from "./graph.js";
import type { Relaxation } from "./relaxation.js";

const NONE = new Int32Array(0);

export class PriceGuide implements Guide {
  /** The steps from each vertex, the most promising first. The next layer can also stay in a cell that is no point. */
  private readonly stepsFrom: Step[][];
  private readonly placed: number[] = [];
  /** The known layers' time and prices together, and their volume. */
  private spent = 0;
  private volume = 1;

  /** @param relaxation Solved thoroughly, and left alone from then on. */
  constructor(
    private readonly relaxation: Relaxation,
    private readonly cells: Cells,
    private readonly search: Link,
  ) {
    const { graph, arrival, onward } = relaxation;
    const target = cells.targetOf(search);
    this.stepsFrom = graph.cells.map(() => []);
    const live = graph.steps.filter(({ from, to, cost }) => arrival[from] + cost + onward[to] < target);
    live.sort((a, b) => a.cost + onward[a.to] - b.cost - onward[b.to]);
    for (const step of live) this.stepsFrom[step.from].push(step);
    graph.cells.forEach(({ isPoint }, vertex) => {
      if (!isPoint) this.stepsFrom[vertex].push(createStep(vertex, vertex, 0));
    });
  }

  admitsLayer(node: Node, undecided: Int32Array): boolean {
    const target = this.cells.targetOf(this.search);
    return this.load(node).some((step) => this.boundVia(step, undecided) < target);
  }

  leadersAfter(node: Node): ((leader: Pair) => boolean) | undefined {
    const target = this.cells.targetOf(this.search);
    const open = this.load(node).filter((step) => this.boundVia(step, NONE) < target);
    const vertices = new Set(open.map(({ to }) => to));
    return open.length > 0 ? (leader) => vertices.has(this.vertexOf(leader)) : undefined;
  }

  /** Returns the steps that can follow the node's latest layer. */
  private load(node: Node): readonly Step[] {
    const { cells, placed } = this;
    placed.length = 0;
    this.spent = Math.exp(node.logDone - cells.logUnit);
    this.volume = Math.exp(node.logVolume - cells.ranking.logInflow);
    for (let at: Node | undefined = node; at; at = at.parent) {
      if (at.kind === "boundary") continue;
      placed.push(at.service);
      this.spent += this.relaxation.prices[at.server + 1];
    }
    const leader = leaderOf(node);
    return this.stepsFrom[leader ? this.vertexOf(leader) : 0];
  }

  /** As in `step-cost.ts`, any slope gives a bound on what the undecided filters can save. */
  private boundVia({ from, to, slope }: Step, undecided: Int32Array): number {
    const { paid, onward, weight, graph } = this.relaxation;
    const [before, after] = [paid[from], paid[to]];
    let bound = this.spent + onward[to];
    for (const service of this.placed) bound -= after[service];
    let mostWeight = 0;
    for (const filter of undecided) {
      bound += Math.min(0, before[filter] - after[filter] - slope * weight[filter]);
      mostWeight += weight[filter];
    }
    const time = this.volume * graph.cells[to].low;
    const joining = slope > 0 ? Math.max(0, Math.min(mostWeight, Math.log(time / slope))) : mostWeight;
    this.search.spend(10 + ((this.placed.length + undecided.length) >> 1));
    return bound + time * Math.exp(-joining) + slope * joining;
  }

  /** The vertex whose cell holds a threshold, or −1. */
  private vertexOf({ service, server }: Pair): number {
    const { cells } = this.relaxation.graph;
    const { ratios } = this.cells.ranking;
    let [first, last] = [1, cells.length - 1];
    while (first < last) {
      const middle = (first + last + 1) >> 1;
      if (ratios.compare(service, server, cells[middle].range.low) >= 0) first = middle;
      else last = middle - 1;
    }
    const { low, high } = cells[first].range;
    return ratios.compare(service, server, low) >= 0 && ratios.compare(service, server, high) <= 0 ? first : -1;
  }
}
