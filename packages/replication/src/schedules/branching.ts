/** The children of a node: start one more service at its event, on some floor, or go on to the next finish. */
import type { Meter, Steps } from "@filterplan/model";
import type { Relaxation } from "./bounds/relaxation.js";
import { Dominance } from "./dominance.js";
import { type Arc, has, type Lattice } from "./state/lattice.js";
import { fits, type Node, type Run, without } from "./state/node.js";

export class Branching {
  private readonly lattice: Lattice;
  private readonly dominance: Dominance;
  /** For each service, the twin before it in the guide, or −1. Twins start in that order, since they can swap names. */
  private readonly twin: number[] = [];
  private readonly floors: readonly number[];

  constructor(
    private readonly relaxation: Relaxation,
    private readonly meter: Meter,
  ) {
    this.lattice = relaxation.lattice;
    this.dominance = new Dominance(this.lattice.setting);
    this.floors = [...this.lattice.setting.platform.count.keys()];
    const latest = new Map<number, number>();
    for (const service of this.lattice.guide) {
      const kind = this.lattice.setting.kind[service];
      this.twin[service] = latest.get(kind) ?? -1;
      latest.set(kind, service);
    }
  }

  *root(): Steps<Node> {
    const { empty, setting } = this.lattice;
    const { capacity, slack, servers } = setting.platform;
    const { budgets: budget } = this.relaxation;
    for (let m = empty.rest.length; m < budget.length; m++) yield* this.relaxation.restOf(empty, m);
    const bound = this.relaxation.bound(empty, 0, [], budget);
    const spare = { speed: capacity.map((sum) => sum + slack), servers };
    const event = { time: 0, finished: empty, run: undefined, previous: undefined };
    return { event, run: undefined, started: empty, running: [], nextArc: 0, nextFinish: 0, spare, budget, bound };
  }

  /** Those whose bounds are within the deadline. */
  *children(node: Node, deadline: number): Steps<Node[]> {
    const { lattice, relaxation, dominance, meter } = this;
    const { platform, isLeaf, isChain } = lattice.setting;
    const { event, started, running } = node;
    const arcs = event.finished.arcs ?? (yield* lattice.arcsOf(event.finished));
    const children: Node[] = [];
    const isFresh = node.run?.start !== event;
    const free = isFresh ? arcs.find((arc) => this.isFree(node, arc)) : undefined;
    if (!free && running.length > 0) this.finishOne(node, deadline, children);
    if (meter.spend(40 + 4 * arcs.length)) yield;
    if (isChain ? !isFresh : isFresh && !free && dominance.finishedTooSoon(node)) return children;
    const waiting = lattice.guide.length - started.size - 1;
    const time = relaxation.vectors.map((vector) => relaxation.timeOf(vector, event.time, running));
    for (let at = node.nextArc; at < arcs.length; at++) {
      const arc = arcs[at];
      const { service } = arc;
      if (isLeaf[service] || has(started, service) || (free && arc !== free)) continue;
      if (!free && this.twin[service] >= 0 && !has(started, this.twin[service])) continue;
      let floors = free ? [platform.last] : this.floors;
      floors = floors.filter(
        (floor) =>
          event.time + arc.duration[floor] <= deadline && fits(platform, node.spare, floor, arc.low[floor], waiting),
      );
      if (meter.spend(5 + 4 * platform.last)) yield;
      if (floors.length === 0) continue;
      const set = lattice.with(started, service);
      // Most children fail the first vector, so the others are seldom worked out.
      for (let m = 0; m < time.length && floors.length > 0; m++) {
        const room = deadline + node.budget[m] - time[m] - (set.rest[m] ?? (yield* relaxation.restOf(set, m)));
        const { weight } = relaxation.vectors[m];
        floors = floors.filter((floor) => !(weight[relaxation.groupOf[floor]] * arc.low[floor] > room));
        meter.spend(5 + floors.length);
      }
      for (const floor of floors) {
        const finish = event.time + arc.duration[floor];
        if (!isChain && !free && dominance.startsTooLate(event, arc, floor, finish)) continue;
        const child = this.start(
          node,
          { start: event, arc, floor, finish, previous: node.run },
          free ? Infinity : at + 1,
          deadline,
        );
        if (child) children.push(child);
      }
    }
    return children;
  }

  /** A service with no work takes no time and any server. If it raises no other's volume, it goes next. */
  private isFree({ started }: Node, { service, isIdle }: Arc): boolean {
    const { isChain, isLeaf, problem } = this.lattice.setting;
    return (
      isIdle &&
      !isLeaf[service] &&
      !has(started, service) &&
      (!isChain || problem.isFilter[service] || problem.logCost[service] > -Infinity)
    );
  }

  private start(node: Node, run: Run, nextArc: number, deadline: number): Node | undefined {
    const { relaxation, lattice } = this;
    const { event } = node;
    const { arc, floor, finish } = run;
    const started = lattice.with(node.started, arc.service);
    const running = [...node.running, run];
    for (let at = running.length - 1; at > 0 && running[at - 1].finish > finish; at--) {
      running[at] = running[at - 1];
      running[at - 1] = run;
    }
    const low = arc.low[floor];
    const budget = relaxation.vectors.map(({ weight }, m) => node.budget[m] - weight[relaxation.groupOf[floor]] * low);
    this.meter.spend(20 + budget.length * running.length);
    const bound = Math.max(node.bound, finish, relaxation.bound(started, event.time, running, budget));
    if (bound > deadline) return undefined;
    const spare = without(lattice.setting.platform, node.spare, floor, low);
    this.meter.spend(15 + spare.speed.length);
    return { event, run, started, running, nextArc, nextFinish: 0, spare, budget, bound };
  }

  /** Where a latency must be met exactly, finishes that are too close to call are tried in either order. */
  private finishOne(node: Node, deadline: number, children: Node[]): void {
    const { relaxation, lattice, dominance } = this;
    const { run, started, spare, budget } = node;
    const { isChain, problem } = lattice.setting;
    const latest = isChain ? Infinity : dominance.nextFinishAtMost(node);
    for (let at = node.nextFinish; at < node.running.length; at++) {
      const ending = node.running[at];
      const isTied = problem.goal.maxLatency !== undefined && dominance.before(ending.finish) <= node.running[0].finish;
      if ((at > 0 && !isTied) || dominance.before(ending.finish) > latest) return;
      const time = Math.max(node.event.time, ending.finish);
      const running = node.running.toSpliced(at, 1);
      const bound = Math.max(node.bound, relaxation.bound(started, time, running, budget));
      this.meter.spend(20 + budget.length * running.length);
      if (bound > deadline) continue;
      const event = {
        time,
        finished: lattice.with(node.event.finished, ending.arc.service),
        run: ending,
        previous: node.event,
      };
      children.push({ event, run, started, running, nextArc: 0, nextFinish: at, spare, budget, bound });
    }
  }
}
