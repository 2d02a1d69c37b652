/**
 * The Lagrangian bound of one region, for a plan whose first layers are known. It keeps a layer tree to that region.
 *
 * Those layers count their true time, and the multipliers of their true servers. One arc then leads to the cell of the
 * next threshold. From there on the region's cheapest path is still a bound, and it has been worked out already.
 */
import type { Host } from "../../shared/subsearch.js";
import type { Cells } from "../state/cells.js";
import { type Arc, createArc } from "../state/graph.js";
import { bottleneckOf, type Node } from "../state/node.js";
import type { Pair } from "../state/ratios.js";
import type { Lagrangian } from "./lagrangian.js";

const NONE = new Int32Array(0);

export class RegionBound {
  /** The arcs from each vertex, the most promising first. The next layer can also stay in a cell that is no point. */
  private readonly arcsFrom: Arc[][];
  private readonly placed: number[] = [];
  /** The known layers' time and multipliers together, and their volume. */
  private spent = 0;
  private volume = 1;

  /** @param relaxation Solved thoroughly, and left alone from then on. */
  constructor(
    private readonly relaxation: Lagrangian,
    private readonly cells: Cells,
    private readonly search: Host,
  ) {
    const { graph, arrival, onward } = relaxation;
    const target = cells.targetOf(search);
    this.arcsFrom = graph.cells.map(() => []);
    const live = graph.arcs.filter(({ from, to, cost }) => arrival[from] + cost + onward[to] < target);
    live.sort((a, b) => a.cost + onward[a.to] - b.cost - onward[b.to]);
    for (const arc of live) this.arcsFrom[arc.from].push(arc);
    graph.cells.forEach(({ isPoint }, vertex) => {
      if (!isPoint) this.arcsFrom[vertex].push(createArc(vertex, vertex, 0));
    });
  }

  /** Whether a node's open layer, which the `undecided` filters may still join, can lead under the cutoff. */
  admitsLayer(node: Node, undecided: Int32Array): boolean {
    const target = this.cells.targetOf(this.search);
    return this.load(node).some((arc) => this.boundVia(arc, undecided) < target);
  }

  /** A test of the bottlenecks that can follow a boundary, or nothing if none can. */
  bottlenecksAfter(node: Node): ((bottleneck: Pair) => boolean) | undefined {
    const target = this.cells.targetOf(this.search);
    const open = this.load(node).filter((arc) => this.boundVia(arc, NONE) < target);
    const vertices = new Set(open.map(({ to }) => to));
    return open.length > 0 ? (bottleneck) => vertices.has(this.vertexOf(bottleneck)) : undefined;
  }

  /** Returns the arcs that can follow the node's latest layer. */
  private load(node: Node): readonly Arc[] {
    const { cells, placed } = this;
    placed.length = 0;
    this.spent = Math.exp(node.logDone - cells.logUnit);
    this.volume = Math.exp(node.logVolume - cells.ranking.logInflow);
    for (let at: Node | undefined = node; at; at = at.parent) {
      if (at.kind === "boundary") continue;
      placed.push(at.service);
      this.spent += this.relaxation.ofServer[at.server + 1];
    }
    const bottleneck = bottleneckOf(node);
    return this.arcsFrom[bottleneck ? this.vertexOf(bottleneck) : 0];
  }

  /** As in `arc-cost.ts`, any slope gives a bound on what the undecided filters can save. */
  private boundVia({ from, to, slope }: Arc, undecided: Int32Array): number {
    const { penalties, onward, weight, graph } = this.relaxation;
    const [before, after] = [penalties[from], penalties[to]];
    let bound = this.spent + onward[to];
    for (const service of this.placed) bound -= after[service];
    let mostWeight = 0;
    for (const filter of undecided) {
      bound += Math.min(0, before[filter] - after[filter] - slope * weight[filter]);
      mostWeight += weight[filter];
    }
    const time = this.volume * graph.cells[to].low;
    const leastWeight = Math.max(0, graph.cells[to].leastWeight + Math.log(this.volume));
    const joining = slope > 0 ? Math.max(leastWeight, Math.min(mostWeight, Math.log(time / slope))) : mostWeight;
    this.search.spend(10 + ((this.placed.length + undecided.length) >> 1));
    return leastWeight > mostWeight ? Infinity : bound + time * Math.exp(-joining) + slope * joining;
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
