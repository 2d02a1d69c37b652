/** Pairs of services of which the first may be given a server at least as fast as the second's. */
import type { Problem } from "@filterplan/model";
import { earlierTwins } from "../shared/twins.js";

export type Pair = readonly [faster: number, slower: number];

/** Some optimal plan keeps all the pairs at once. A service is second in its pairs before it is first in any. */
export function orderedPairs(problem: Problem): Pair[] {
  const twins = earlierTwins(problem).flatMap((twin, service): Pair[] => (twin < 0 ? [] : [[twin, service]]));
  return problem.goal.shape === "any" ? [...gatesFirst(problem), ...twins] : twins;
}

/**
 * A gate is a service that precedence puts before or after every other. Its load is the same in every plan, and it is
 * on every path. If another service has a smaller load and a faster server, let them trade: the gate gains at least
 * what the other loses, on every path, and neither takes longer than the gate did.
 *
 * The other's load is at most its cost, times the volume that leaves the last gate before it, times the selectivities
 * of the expanders between that gate and the next.
 */
function gatesFirst(problem: Problem): Pair[] {
  const { order, logCost, logSelectivity, rounding } = problem;
  const isGate = gatesOf(problem);
  const logLoad = logCost.slice();
  let [logVolume, logMost] = [0, 0];
  let between: number[] = [];
  const closeStretch = (): void => {
    for (const i of between) logLoad[i] += logMost - Math.max(logSelectivity[i], 0);
    between = [];
  };
  for (const i of order) {
    if (isGate[i]) {
      closeStretch();
      logLoad[i] += logVolume;
    } else between.push(i);
    logVolume += logSelectivity[i];
    logMost = isGate[i] ? logVolume : logMost + Math.max(logSelectivity[i], 0);
  }
  closeStretch();

  const pairs: Pair[] = [];
  const gates: number[] = [];
  let lightest = -1;
  for (const i of order.toSorted((a, b) => logLoad[b] - logLoad[a] || 0)) {
    while (lightest + 1 < gates.length && logLoad[gates[lightest + 1]] > logLoad[i] + 2 * rounding) lightest++;
    if (lightest >= 0) pairs.push([gates[lightest], i]);
    if (isGate[i]) gates.push(i);
  }
  return pairs;
}

/** In a running order, each service before a gate has a successor no later than it, and likewise after it. */
function gatesOf({ size, order, predecessors, successors }: Problem): boolean[] {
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
