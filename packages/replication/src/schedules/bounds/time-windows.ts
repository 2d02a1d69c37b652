/**
 * Time windows for the services that have not started. They see the deadline, which the relaxation does not.
 *
 * A sweep finds how soon each service can finish on the fastest tier, and so the least volume at each time. On each
 * floor, a service's last start that meets the deadline then gives its least demand. Slow floors force early starts, or
 * are ruled out. Those that can have no slower floor than a tier must fit in the speed that is spare down to it.
 */
import type { Meter } from "@filterplan/model";
import { has, type Lattice } from "../state/lattice.js";
import type { Event, Node } from "../state/node.js";

export class TimeWindows {
  /** By service, at a volume of 1: its least demand and its least duration. */
  private readonly demand: Float64Array;
  private readonly duration: Float64Array;
  private readonly passed: Float64Array;
  /** By tier, against the fastest, and then Infinity. */
  private readonly slowness: readonly number[];
  /** By tier: the least demands of the services that can have no slower floor. */
  private readonly asked: Float64Array;
  /** The steps of the least volume over time: one for 0, and one for each finish. */
  private readonly time: Float64Array;
  private readonly volume: Float64Array;
  /** By service: the first step at which it may start, and the first at which it can have finished. */
  private readonly released: Int32Array;
  private readonly done: Int32Array;
  /** By service: how many predecessors the sweep has yet to finish. */
  private readonly blockers: Int32Array;
  private readonly earliestFinish: Float64Array;
  private readonly latestStart: Float64Array;

  constructor(
    private readonly lattice: Lattice,
    private readonly meter: Meter,
  ) {
    const { problem, platform, logExpansion, logLeastFactor } = lattice.setting;
    const { logSpeed, last } = platform;
    // The cap keeps products finite. It and the margin only make the windows wider.
    const atMost = (log: number): number => Math.exp(Math.min(log, 100) - 8 * problem.rounding - 1e-12);
    const logWork = problem.logCost.map((log, i) => log + logExpansion[i]);
    this.demand = logWork.map((log) => atMost(log - lattice.period.log - platform.logUnit));
    this.duration = logWork.map((log) => atMost(log - logSpeed[0] - lattice.logTimeUnit));
    this.passed = logLeastFactor.map((log) => Math.exp(Math.min(log, 0)));
    this.slowness = [...logSpeed.map((log) => atMost(logSpeed[0] - log)), Infinity];
    this.asked = new Float64Array(last + 1);
    [this.time, this.volume, this.earliestFinish, this.latestStart] = [0, 0, 0, 0].map(
      () => new Float64Array(problem.size + 1),
    );
    [this.released, this.done, this.blockers] = [0, 0, 0].map(() => new Int32Array(problem.size));
  }

  /** Whether no schedule that goes on from the node meets the deadline. */
  refutes(node: Node, deadline: number): boolean {
    const { guide, setting } = this.lattice;
    const { platform, problem } = setting;
    const { time, volume, passed, released, done, latestStart, asked, slowness } = this;
    const spare = node.spare.speed;
    const waiting = guide.filter((i) => !has(node.started, i));
    if (!this.sweep(node, waiting, deadline)) return true;
    asked.fill(0);
    for (let at = waiting.length - 1; at >= 0; at--) {
      const i = waiting[at];
      let [due, step, own, least, slowest] = [deadline, setting.innerCount, 0, Infinity, -1];
      for (const j of problem.successors[i]) due = Math.min(due, latestStart[j]);
      for (let floor = 0; floor <= platform.last; floor++) {
        const duration = this.duration[i] * slowness[floor];
        for (; step >= released[i]; step--) {
          own = step >= done[i] && passed[i] > 1e-100 ? volume[step] / passed[i] : volume[step];
          if (time[step] + own * duration <= due) break;
        }
        if (step < released[i]) break;
        const low = platform.roundUp(own * this.demand[i], floor);
        if (low > spare[floor]) continue;
        if (slowest < 0) latestStart[i] = due - own * duration + 1e-15 * deadline;
        least = Math.min(least, low);
        slowest = floor;
      }
      if (slowest < 0) return true;
      asked[slowest] += least;
      this.meter.spend(8 + (setting.innerCount - step) / 2 + 2 * platform.last);
    }
    for (let tier = 1; tier <= platform.last; tier++) asked[tier] += asked[tier - 1];
    return asked.some((sum, tier) => sum > spare[tier] + platform.slack);
  }

  /** Fills in the steps. False if a service cannot finish in time. */
  private sweep({ event, running, nextArc, spare }: Node, waiting: readonly number[], deadline: number): boolean {
    const { problem, platform, isLeaf } = this.lattice.setting;
    const { time, volume, earliestFinish, released, blockers } = this;
    const now = event.finished.size;
    const open = waiting.filter((i) => !isLeaf[i]);
    for (const i of waiting) {
      blockers[i] = 0;
      for (const j of problem.predecessors[i]) if (!has(event.finished, j)) blockers[i]++;
      // Leaves are placed last, and may then start at any event.
      released[i] = blockers[i] > 0 ? problem.size + 1 : isLeaf[i] ? 0 : now;
      earliestFinish[i] = Infinity;
    }
    for (const { service } of event.finished.arcs?.slice(0, nextArc) ?? [])
      if (!isLeaf[service]) released[service] = now + 1;
    for (const { arc, finish } of running) {
      open.push(arc.service);
      earliestFinish[arc.service] = finish;
      released[arc.service] = problem.size + 1;
    }
    for (let past: Event | undefined = event; past; past = past.previous) {
      time[past.finished.size] = past.time;
      volume[past.finished.size] = past.run ? this.passed[past.run.arc.service] : 1;
    }
    for (let step = 1; step <= now; step++) volume[step] *= volume[step - 1];
    this.meter.spend(50 + 3 * problem.size + open.length * (5 + open.length / 2));
    for (let step = now; open.length > 0; step++) {
      let first = 0;
      for (let at = 0; at < open.length; at++) {
        const i = open[at];
        if (released[i] <= step) {
          let floor = 0;
          while (floor <= platform.last && volume[step] * this.demand[i] > spare.speed[floor]) floor++;
          const finish = time[step] + volume[step] * this.duration[i] * this.slowness[floor];
          if (finish < earliestFinish[i]) earliestFinish[i] = finish;
        }
        if (earliestFinish[i] < earliestFinish[open[first]]) first = at;
      }
      const next = open[first];
      if (earliestFinish[next] > deadline) return false;
      open[first] = open[open.length - 1];
      open.pop();
      time[step + 1] = earliestFinish[next];
      volume[step + 1] = volume[step] * this.passed[next];
      this.done[next] = step + 1;
      for (const j of problem.successors[next]) if (--blockers[j] === 0) released[j] = step + 1;
    }
    return true;
  }
}
