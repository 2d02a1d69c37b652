/**
 * Is there a plan with a given period and a given latency? Exact, and exponential at worst.
 *
 * A depth-first branch and bound builds the schedule forward in time. A service starts at time 0 or at a finish, behind
 * the best closed set of those that have finished. Its floor sets its duration. In a chain, one runs at a time. Leaves
 * are placed once all the others have finished, and teams come last: each complete schedule is a list of demands.
 */
import { type Meter, type Steps, unmetered } from "@filterplan/model";
import { demandOf, type Job } from "../staffing/demand.js";
import { staff } from "../staffing/staff.js";
import type { Decision } from "../state/decision.js";
import { Nogoods } from "../state/nogoods.js";
import type { Setting } from "../state/setting.js";
import { Relaxation } from "./bounds/relaxation.js";
import { TimeWindows } from "./bounds/time-windows.js";
import { Branching } from "./branching.js";
import { placeLeaves } from "./leaves.js";
import { Lattice } from "./state/lattice.js";
import { type Run, runsUpTo } from "./state/node.js";

/** Times are plain numbers, so a relaxation serves only for deadlines down to this logarithm of its unit. */
const LOG_RANGE = 200;
const LEAST_DEADLINE = Math.exp(-LOG_RANGE - 1);
/** Time windows take quadratic time. Below the root, they pay for at most this many services. */
const MOST_WINDOWS = 14;

/** Keeps its relaxation from one decision to the next, for as long as the period is the same. */
export class ScheduleSearch {
  private known?: { readonly relaxation: Relaxation; readonly tuning: Steps<void> };
  /** That of the decision under way. There is one at a time, though it may be given up at any pause. */
  private meter: Meter = unmetered;

  constructor(private readonly setting: Setting) {}

  /** Ends once it has handed over every plan that it takes to decide. */
  *decide(decision: Decision, meter: Meter): Steps<void> {
    this.meter = meter;
    while (!(yield* this.search(yield* this.relaxationFor(decision), decision, meter)));
  }

  private *relaxationFor({ period, logLatency, guide }: Decision): Steps<Relaxation> {
    const logUnit = Math.max(logLatency(), -1e300);
    const lattice = this.known?.relaxation.lattice;
    if (!this.known || lattice?.period !== period || Math.abs(lattice.logTimeUnit - logUnit) > LOG_RANGE) {
      const meter = { spend: (work: number) => this.meter.spend(work) };
      const relaxation = new Relaxation(new Lattice(this.setting, period, logUnit, guide, meter), meter);
      this.known = { relaxation, tuning: relaxation.tune() };
    }
    while (!this.known.tuning.next().done) yield;
    return this.known.relaxation;
  }

  /** False if the deadline has left the relaxation's range. */
  private *search(relaxation: Relaxation, decision: Decision, meter: Meter): Steps<boolean> {
    const { problem, platform, isChain, innerCount } = this.setting;
    const { lattice } = relaxation;
    const margin = 4 * problem.rounding;
    const deadline = (): number => Math.exp(Math.max(decision.logLatency(), -1e300) - lattice.logTimeUnit + margin);
    const branching = new Branching(relaxation, meter);
    const windows = new TimeWindows(lattice, meter);
    const nogoods = new Nogoods(platform, meter);
    const stack = [yield* branching.root()];
    for (let node = stack.pop(); node; node = stack.pop()) {
      const due = deadline();
      if (due < LEAST_DEADLINE) break;
      if (node.bound > due) continue;
      if (node.event.finished.size === innerCount) {
        if (!node.event.finished.arcs) yield* lattice.arcsOf(node.event.finished);
        // Where a leaf is best placed depends on the deadline, which each better plan lowers.
        for (let last = Infinity; deadline() < last && node.bound <= deadline(); ) {
          last = deadline();
          for (const run of placeLeaves(lattice, node, last, meter)) {
            if (run) yield* this.accept(lattice, run, decision, meter);
            else yield;
            if (deadline() < last) break;
          }
        }
        continue;
      }
      if (isChain && node.running.length === 0) {
        const [{ key }, { time }, demands] = [
          node.started,
          node.event,
          runsUpTo(node.run).map(({ arc, floor }) => ({ floor, low: arc.low[floor], high: arc.high[floor] })),
        ];
        if (nogoods.covers(key, time, demands)) continue;
        nogoods.add(key, time * (1 + margin) + 1e-290, demands);
      }
      const hasWindows = node.started.size === 0 || problem.size - node.started.size <= MOST_WINDOWS;
      if (!isChain && hasWindows && windows.refutes(node, due)) continue;
      const children = yield* branching.children(node, due);
      for (const child of children.sort((a, b) => b.bound - a.bound)) stack.push(child);
    }
    return deadline() >= LEAST_DEADLINE;
  }

  /** Hands over a complete schedule, if it can be staffed. */
  private *accept(lattice: Lattice, last: Run, decision: Decision, meter: Meter): Steps<void> {
    const { platform } = this.setting;
    const runs = runsUpTo(last);
    if (
      !(yield* staff(
        platform,
        runs.map(({ arc, floor }) => ({ floor, low: arc.low[floor], high: arc.low[floor] })),
        meter,
      ))
    )
      return;
    const jobs: Job[] = [];
    for (const { start, arc, floor } of runs) jobs.push(yield* lattice.jobOf(start.finished, arc.service, floor));
    const teams = yield* staff(
      platform,
      jobs.map((job) => demandOf(platform, job, decision.period)),
      meter,
    );
    if (teams)
      yield* decision.accept(
        runs.map(({ arc }) => arc.service),
        jobs,
        teams,
      );
  }
}
