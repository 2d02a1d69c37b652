/**
 * A gate is a service that precedence puts before or after every other. Its load, volume × cost, is the same in every
 * plan, and every path from a first service to a last one runs through it.
 */
import { logAdd, type Problem } from "@filterplan/model";

/** The logarithm of the objective of the gates alone, with the largest load on the fastest server and so on down. */
export function gateBound(problem: Problem): number {
  const { order, goal, logCost, logSelectivity, logSpeed, rounding } = problem;
  const isGate = gatesOf(problem);
  const loads: number[] = [];
  let logVolume = 0;
  for (const service of order) {
    if (isGate[service]) loads.push(logVolume + logCost[service]);
    logVolume += logSelectivity[service];
  }
  const combine = goal.minimize === "period" ? Math.max : logAdd;
  const sorted = new Float64Array(loads).sort().reverse();
  return sorted.reduce((value, load, rank) => combine(value, load - logSpeed[rank]), -Infinity) - rounding;
}

/** In a running order, each service before a gate has a successor no later than it, and likewise after it. */
export function gatesOf({ size, order, predecessors, successors }: Problem): boolean[] {
  const place: number[] = new Array(size);
  order.forEach((service, at) => {
    place[service] = at;
  });
  const isGate = new Array<boolean>(size);
  for (let at = 0, reach = 0; at < size; at++) {
    isGate[order[at]] = reach <= at;
    reach = Math.max(
      reach,
      successors[order[at]].reduce((first, i) => Math.min(first, place[i]), size),
    );
  }
  for (let at = size - 1, reach = size; at >= 0; at--) {
    isGate[order[at]] &&= reach >= at;
    reach = Math.min(
      reach,
      predecessors[order[at]].reduce((last, i) => Math.max(last, place[i]), -1),
    );
  }
  return isGate;
}
