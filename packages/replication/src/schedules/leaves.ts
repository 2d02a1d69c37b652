/** Nothing waits for a leaf. So once the others have finished, each leaf only has to meet the deadline at least cost. */
import type { Meter } from "@filterplan/model";
import type { Lattice } from "./state/lattice.js";
import { type Event, fits, type Node, type Run, type Spare, without } from "./state/node.js";

/** Each way to place all the leaves that counting allows, as the last of the runs. Yields nothing to pause. */
export function* placeLeaves(
  lattice: Lattice,
  node: Node,
  deadline: number,
  meter: Meter,
): Generator<Run | undefined, void, void> {
  const { platform, problem } = lattice.setting;
  const leaves = node.event.finished.arcs ?? [];
  const options: Run[][] = [];
  for (const { service } of leaves) {
    options.push(runsOf(service, node.event, deadline, 1 - 12 * problem.rounding));
    if (meter.spend(20 + 3 * node.started.size + platform.last)) yield;
  }
  // The least speed of the leaves from each on.
  const needed = options.map((runs) => Math.min(...runs.map(({ arc, floor }) => arc.low[floor])));
  for (let at = needed.length - 2; at >= 0; at--) needed[at] += needed[at + 1];
  const stack: { placed: number; run?: Run; spare: Spare }[] = [{ placed: 0, run: node.run, spare: node.spare }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { placed, run, spare } = top;
    if (placed === leaves.length) yield run;
    else if (needed[placed] <= spare.speed[platform.last]) {
      for (const option of options[placed].toReversed()) {
        const low = option.arc.low[option.floor];
        if (!fits(platform, spare, option.floor, low, leaves.length - placed - 1)) continue;
        stack.push({
          placed: placed + 1,
          run: { ...option, previous: run },
          spare: without(platform, spare, option.floor, low),
        });
      }
    }
    if (meter.spend(40 + 2 * platform.last)) yield;
  }
}

/** A later start demands less, so an earlier one is of use only on a slower floor than any that is surely in time. */
function runsOf(service: number, last: Event, deadline: number, surely: number): Run[] {
  const runs: Run[] = [];
  let settled = -1;
  for (let start: Event | undefined = last; start; start = start.previous) {
    const arc = start.finished.arcOf?.[service];
    if (!arc) break;
    for (let floor = arc.low.length - 1; floor > settled; floor--) {
      const finish = start.time + arc.duration[floor];
      if (finish <= deadline) runs.push({ start, arc, floor, finish });
      if (finish <= deadline * surely) settled = floor;
    }
  }
  return runs;
}
