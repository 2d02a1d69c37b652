/** Pairs of services of which the first may be given a server at least as fast as the second's. */
import type { Problem } from "@filterplan/model";
import { gatesOf } from "../shared/gates.js";
import { earlierTwins } from "../shared/twins.js";

export type Pair = readonly [faster: number, slower: number];

/** Some optimal plan keeps all the pairs at once. A service is second in its pairs before it is first in any. */
export function orderedPairs(problem: Problem): Pair[] {
  const twins = earlierTwins(problem).flatMap((twin, service): Pair[] => (twin < 0 ? [] : [[twin, service]]));
  return problem.goal.shape === "any" ? [...gatesFirst(problem), ...twins] : twins;
}

/**
 * If a service has a smaller load than a gate and a faster server, let them trade. The gate gains at least what the
 * other loses, and is on every path. Neither takes longer than the gate did.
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
