/** Gives a node its children, each with a lower bound. */

import { logAdd, type Steps } from "@filterplan/model";
import { draftOf, singleLayer } from "../layered-plan.js";
import type { Ranking } from "../ranking.js";
import { CLOSE } from "../ratios.js";
import type { Staircase } from "../staircase.js";
import type { Link } from "../tally.js";
import { logSingleLayer, VolumeBound } from "../volume-bound.js";
import { CloseCalls } from "./close-calls.js";
import type { Guide } from "./guide.js";
import { Leaders } from "./leaders.js";
import { createNode, layersOf, leaderOf, type Node } from "./node.js";
import { OpenLayer } from "./open-layer.js";
import { Prefix } from "./prefix.js";
import { Rivals } from "./rivals.js";

/** Without a plan, a prefix that ends this close to the goal's bound is held to it exactly. */
const NEAR_LIMIT = 1e-6;

export class Brancher {
  private readonly prefix: Prefix;
  private readonly volumeBound: VolumeBound;
  private readonly leaders: Leaders;
  private readonly layer: OpenLayer;
  private readonly closeCalls: CloseCalls;
  private readonly rivals: Rivals;

  constructor(
    private readonly ranking: Ranking,
    private readonly search: Link,
    private readonly guide?: Guide,
  ) {
    this.prefix = new Prefix(ranking);
    this.volumeBound = new VolumeBound(ranking);
    this.leaders = new Leaders(this.prefix);
    this.layer = new OpenLayer(this.prefix);
    this.closeCalls = new CloseCalls(ranking, search);
    this.rivals = new Rivals(this.prefix, this.closeCalls, guide === undefined);
  }

  /** The children that are under the cutoff. A boundary with more leaders to try is among its own children. */
  *childrenOf(node: Node): Steps<Node[]> {
    const children: Node[] = [];
    if (this.isHopeless(node)) return children;
    this.prefix.load(node);
    this.search.spend(60 + this.ranking.size);
    if (node.kind !== "boundary") yield* this.extendLayer(node, children);
    else if (node.tried || !this.rivals.isBeaten(node)) yield* this.openLayer(node, children);
    this.rivals.age(children.length);
    return children;
  }

  private isHopeless(node: Node): boolean {
    const { best, cutoff, problem } = this.search;
    if (node.bound >= cutoff) return true;
    if (best || !problem.goal.maxLatency || node.logDone < cutoff - NEAR_LIMIT) return false;
    return this.closeCalls.overshoots(node, problem.goal.maxLatency);
  }

  private *openLayer(node: Node, children: Node[]): Steps<void> {
    const { ranking, prefix, search } = this;
    const { logDone, logVolume } = node;
    if (!node.tried) this.finish(node);
    if (logVolume === -Infinity || prefix.size === 0) return;
    const admits = this.guide?.leadersAfter(node);
    if (this.guide && !admits) return;
    const previous = leaderOf(node);
    const staircase = this.sweep(previous);
    const logRoom = search.cutoff + Math.log(CLOSE - Math.expm1(logDone - search.cutoff));
    const ceiling = Math.exp(logRoom - logVolume - staircase.logUnit);
    if (!(staircase.toGo[0] <= ceiling)) return;
    const { batch, more } = yield* this.leaders.next(
      staircase,
      { previous, tried: node.tried, admits },
      ceiling,
      search,
    );
    for (const { service, server, value } of batch) {
      const logThreshold = ranking.ratios.log({ service, server });
      const logEnd = logAdd(logDone, logVolume + logThreshold);
      const child = createNode("leader", node, service, server, logEnd, logVolume + ranking.logPass[service]);
      child.bound = logAdd(logDone, logVolume + staircase.logUnit + Math.log(value));
      if (child.bound < search.cutoff) children.push(child);
    }
    if (!more) return;
    node.tried = batch[batch.length - 1];
    this.keep(node, logVolume + staircase.logUnit + Math.log(node.tried.value), children);
  }

  /** Offers the plan in which the whole stock is the last layer. */
  private finish(node: Node): void {
    const { ranking, prefix, search } = this;
    if (logAdd(node.logDone, node.logVolume + logSingleLayer(ranking, prefix)) >= search.cutoff) return;
    search.offer(draftOf(ranking, [...layersOf(node), singleLayer(prefix)]));
  }

  private *extendLayer(node: Node, children: Node[]): Steps<void> {
    const { ranking, layer, search } = this;
    const { logDone, logVolume } = node;
    // The last layer is never built member by member: `finish` has offered it.
    if (this.prefix.size === 0) return;
    const leader = leaderOf(node) as Node;
    layer.open(node, leader);
    search.spend(layer.work);
    const count = layer.joiners.length + Number(layer.mayClose);
    if (count === 0 || this.guide?.admitsLayer(node, layer.undecided.subarray(0, layer.undecidedCount)) === false)
      return;
    // An only child keeps its parent's bound, which saves a sweep.
    const staircase = count > 1 ? this.sweep(leader) : undefined;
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

  private sweep(floor: Node | undefined): Staircase {
    const staircase = this.volumeBound.sweep(this.prefix, floor ? this.ranking.ratios.log(floor) : -Infinity);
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
