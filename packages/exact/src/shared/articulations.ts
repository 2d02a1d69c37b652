/**
 * An articulation point is a service that precedence puts before or after every other. Its load, volume × cost, is the
 * same in every plan, and every path from a first service to a last one runs through it.
 */
import { logAdd, type Problem } from "@filterplan/model";
import { placesIn } from "./orders.js";

/** The logarithm of the objective of these services alone, with their loads sorted onto the servers. */
export function articulationBound(problem: Problem): number {
  const { order, goal, logCost, logSelectivity, logSpeed, rounding } = problem;
  const isArticulation = articulationsOf(problem);
  const loads: number[] = [];
  let logVolume = 0;
  for (const service of order) {
    if (isArticulation[service]) loads.push(logVolume + logCost[service]);
    logVolume += logSelectivity[service];
  }
  const combine = goal.minimize === "period" ? Math.max : logAdd;
  const sorted = new Float64Array(loads).sort().reverse();
  return sorted.reduce((value, load, rank) => combine(value, load - logSpeed[rank]), -Infinity) - rounding;
}

/** In a running order, each service before such a point has a successor no later than it, and likewise after it. */
export function articulationsOf({ size, order, predecessors, successors }: Problem): boolean[] {
  const place = placesIn(order);
  const isArticulation = new Array<boolean>(size);
  for (let at = 0, reach = 0; at < size; at++) {
    isArticulation[order[at]] = reach <= at;
    const next = successors[order[at]].reduce((first, i) => Math.min(first, place[i]), size);
    reach = Math.max(reach, next);
  }
  for (let at = size - 1, reach = size; at >= 0; at--) {
    isArticulation[order[at]] &&= reach >= at;
    const previous = predecessors[order[at]].reduce((last, i) => Math.max(last, place[i]), -1);
    reach = Math.min(reach, previous);
  }
  return isArticulation;
}
