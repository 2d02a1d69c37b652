/** Gives a node its children, each with a lower bound. */
import { logAdd, type Steps } from "@filterplan/model";
import { CLOSE } from "../../shared/close-calls.js";
import type { Host } from "../../shared/subsearch.js";
import type { RegionBound } from "../bounds/region-bound.js";
import type { Staircase } from "../bounds/staircase.js";
import { logSingleLayer, VolumeBound } from "../bounds/volume-bound.js";
import { CloseCalls } from "../close-calls.js";
import { DominanceTable } from "../dominance.js";
import { draftOfLayers, singleLayer } from "../state/layered-plan.js";
import { bottleneckOf, createNode, layersUpTo, type Node } from "../state/node.js";
import { Prefix } from "../state/prefix.js";
import type { Ranking } from "../state/ranking.js";
import { Bottlenecks } from "./bottlenecks.js";
import { OpenLayer } from "./members.js";

/** Without a plan, a prefix that ends this close to the goal's bound is held to it exactly. */
const NEAR_LIMIT = 1e-6;

export class LayerBranching {
  private readonly prefix: Prefix;
  private readonly volumeBound: VolumeBound;
  private readonly bottlenecks: Bottlenecks;
  private readonly layer: OpenLayer;
  private readonly closeCalls: CloseCalls;
  private readonly table: DominanceTable;

  constructor(
    private readonly ranking: Ranking,
    private readonly search: Host,
    private readonly region?: RegionBound,
  ) {
    this.prefix = new Prefix(ranking);
    this.volumeBound = new VolumeBound(ranking);
    this.bottlenecks = new Bottlenecks(this.prefix);
    this.layer = new OpenLayer(this.prefix);
    this.closeCalls = new CloseCalls(ranking, search);
    this.table = new DominanceTable(this.prefix, this.closeCalls, region === undefined);
  }

  /** The children that are under the cutoff. A boundary with more bottlenecks to try is among its own children. */
  *childrenOf(node: Node): Steps<Node[]> {
    const children: Node[] = [];
    if (this.isPruned(node)) return children;
    this.prefix.load(node);
    this.search.spend(60 + this.ranking.size);
    if (node.kind !== "boundary") yield* this.extendLayer(node, children);
    else if (node.tried || !this.table.isDominated(node)) yield* this.openLayer(node, children);
    this.table.age(children.length);
    return children;
  }

  private isPruned(node: Node): boolean {
    const { best, cutoff, problem } = this.search;
    if (node.bound >= cutoff) return true;
    if (best || !problem.goal.maxLatency || node.logDone < cutoff - NEAR_LIMIT) return false;
    return this.closeCalls.overshoots(node);
  }

  private *openLayer(node: Node, children: Node[]): Steps<void> {
    const { ranking, prefix, search } = this;
    const { logDone, logVolume } = node;
    if (!node.tried) this.finish(node);
    if (logVolume === -Infinity || prefix.size === 0) return;
    const admits = this.region?.bottlenecksAfter(node);
    if (this.region && !admits) return;
    const previous = bottleneckOf(node);
    const staircase = this.sweep(node, previous);
    const logRoom = search.cutoff + Math.log(CLOSE - Math.expm1(logDone - search.cutoff));
    const ceiling = Math.min(Math.exp(logRoom - logVolume - staircase.logUnit), Number.MAX_VALUE);
    if (!(staircase.toGo[0] <= ceiling)) return;
    const wants = { previous, tried: node.tried, admits, logHighest: ranking.period.most - logVolume };
    const { batch, more } = yield* this.bottlenecks.next(staircase, wants, ceiling, search);
    for (const { service, server, value } of batch) {
      const logThreshold = ranking.ratios.log({ service, server });
      if (logVolume + logThreshold > ranking.period.sure && !this.closeCalls.keepsPeriod(node, { service, server }))
        continue;
      const logEnd = logAdd(logDone, logVolume + logThreshold);
      const child = createNode("bottleneck", node, service, server, logEnd, logVolume + ranking.logPass[service]);
      child.bound = logAdd(logDone, logVolume + staircase.logUnit + Math.log(value));
      if (child.bound < search.cutoff) children.push(child);
    }
    if (!more) return;
    node.tried = batch[batch.length - 1];
    this.keep(node, logVolume + staircase.logUnit + Math.log(node.tried.value), children);
  }

  /** Offers the plan in which the whole remainder is the last layer. */
  private finish(node: Node): void {
    const { ranking, prefix, search } = this;
    const logTime = node.logVolume + logSingleLayer(ranking, prefix);
    if (logTime > ranking.period.most || logAdd(node.logDone, logTime) >= search.cutoff) return;
    search.offer(draftOfLayers(ranking, [...layersUpTo(node), singleLayer(prefix)]));
  }

  private *extendLayer(node: Node, children: Node[]): Steps<void> {
    const { ranking, layer, search } = this;
    const { logDone, logVolume } = node;
    // The last layer is never built member by member: `finish` has offered it.
    if (this.prefix.size === 0) return;
    const bottleneck = bottleneckOf(node) as Node;
    layer.open(node, bottleneck);
    search.spend(layer.work);
    const count = layer.joiners.length + Number(layer.mayClose);
    if (count === 0 || this.region?.admitsLayer(node, layer.undecided.subarray(0, layer.undecidedCount)) === false)
      return;
    // An only child keeps its parent's bound, which saves a sweep.
    const staircase = count > 1 ? this.sweep(node, bottleneck) : undefined;
    const adopt = (child: Node, logPass: number): boolean => {
      if (staircase) return this.keep(child, logVolume + staircase.logLatencyFrom(logPass), children);
      child.logRest = node.logRest;
      child.bound = node.bound;
      children.push(child);
      return true;
    };
    for (const place of layer.joiners) {
      const filter = layer.undecided[place];
      const logPassed = logVolume + ranking.logPass[filter];
      const child = createNode("member", node, filter, layer.serverFor(filter), logDone, logPassed);
      // Each later child chooses among fewer filters, so its bound is no lower.
      if (!adopt(child, layer.logLeastPass(place))) return;
      if (search.spend(20 + layer.undecidedCount + (ranking.size >> 2))) yield;
    }
    if (layer.mayClose) adopt(createNode("boundary", node, -1, -1, logDone, logVolume), 0);
  }

  private sweep({ logVolume }: Node, floor: Node | undefined): Staircase {
    const logFloor = floor ? this.ranking.ratios.log(floor) : -Infinity;
    const staircase = this.volumeBound.sweep(this.prefix, logFloor, logVolume);
    this.search.spend(this.volumeBound.work);
    return staircase;
  }

  /** Gives a node its bound, and keeps it if that is under the cutoff. */
  private keep(node: Node, logRest: number, children: Node[]): boolean {
    node.logRest = logRest;
    node.bound = logAdd(node.logDone, logRest);
    if (node.bound >= this.search.cutoff) return false;
    children.push(node);
    return true;
  }
}
