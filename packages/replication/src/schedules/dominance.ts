/**
 * Dominance among schedules. Of all those within the limits, take one with the slowest floors, then the least demands,
 * then the earliest finishes, each as a sum. Every rule here finds a change that would improve on that choice, so it
 * cannot hold for the chosen one. A call that is close keeps the branch.
 */
import type { Setting } from "../state/setting.js";
import { type Arc, has } from "./state/lattice.js";
import type { Event, Node, Run } from "./state/node.js";

export class Dominance {
  constructor(private readonly setting: Setting) {}

  /** A time below this is surely before `time`, in spite of rounding and underflow. */
  before(time: number): number {
    return time * (1 - 8 * this.setting.problem.rounding) - 1e-290;
  }

  /** Whether an earlier start would finish sooner, and demand no more. */
  startsTooLate(event: Event, { service, low }: Arc, floor: number, finish: number): boolean {
    for (let earlier = event.previous; earlier; earlier = earlier.previous) {
      const arc = earlier.finished.arcOf?.[service];
      // The last to finish has no descendants yet, so it lowers no volume unless it is a filter.
      const isSame = earlier === event.previous && !this.setting.problem.isFilter[(event.run as Run).arc.service];
      if (!arc || (!isSame && arc.high[floor] > low[floor])) break;
      if (earlier.time + arc.duration[floor] < this.before(finish)) return true;
    }
    return false;
  }

  /** The soonest that a service which has not started could have finished, on the slowest server alone. */
  nextFinishAtMost({ event, started }: Node): number {
    const { platform, isLeaf } = this.setting;
    const { last } = platform;
    let soonest = Infinity;
    for (const { service } of event.finished.arcs ?? []) {
      if (isLeaf[service] || has(started, service)) continue;
      for (let earlier: Event | undefined = event; earlier; earlier = earlier.previous) {
        const arc = earlier.finished.arcOf?.[service];
        if (!arc || arc.high[last] > platform.speed[last]) break;
        soonest = Math.min(soonest, earlier.time + arc.duration[last]);
      }
    }
    return soonest;
  }

  /**
   * Nothing has started between some finishes and this event. Whether one of those runs could have used the time for a
   * slower floor or a lower demand. Leaves are placed last, so they must be able to wait for this event too.
   */
  finishedTooSoon({ event, run: latest, bound }: Node): boolean {
    const { platform, isLeaf } = this.setting;
    for (const { service, duration } of event.finished.arcs ?? []) {
      if (isLeaf[service] && event.time + duration[platform.last] > this.before(bound)) return false;
    }
    for (let at = event; at.previous && at !== latest?.start; at = at.previous) {
      if (this.canBeEasier(at.run as Run, at.previous, this.before(event.time))) return true;
    }
    return false;
  }

  /** Whether a run has an easier start, up to the event `latest`, that finishes by `due`. */
  private canBeEasier({ start, arc: { service, low }, floor }: Run, latest: Event, due: number): boolean {
    const slower = Math.min(floor + 1, this.setting.platform.last);
    for (let event: Event | undefined = latest; event; event = event.previous) {
      const arc = event.finished.arcOf?.[service];
      if (!arc) break;
      if (arc.high[floor] < low[floor] && event.time + arc.duration[floor] < due) return true;
      const isNoHarder = event === start || arc.high[slower] <= low[floor];
      if (slower > floor && isNoHarder && event.time + arc.duration[slower] < due) return true;
    }
    return false;
  }
}
