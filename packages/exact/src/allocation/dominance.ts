/** Pairs of services of which the first may be given a server at least as fast as the second's. */
import type { Problem } from "@filterplan/model";
import { articulationsOf } from "../shared/articulations.js";
import { earlierTwins } from "../shared/twins.js";
import type { ServicePair } from "./state/domains.js";

/** Some optimal plan keeps all the pairs at once. A service is second in its pairs before it is first in any. */
export function orderedPairs(problem: Problem): ServicePair[] {
  const twins = earlierTwins(problem).flatMap((twin, service): ServicePair[] => (twin < 0 ? [] : [[twin, service]]));
  return problem.goal.shape === "any" ? [...articulationsFirst(problem), ...twins] : twins;
}

/**
 * If a service has a smaller load than an articulation point and a faster server, let them trade. The point gains at
 * least what the other loses, and is on every path. Neither takes longer than the point did.
 *
 * The other's load is at most its cost, times the volume that leaves the last point before it, times the selectivities
 * of the expanders between that point and the next.
 */
function articulationsFirst(problem: Problem): ServicePair[] {
  const { order, logCost, logSelectivity, rounding } = problem;
  const isArticulation = articulationsOf(problem);
  const logLoad = logCost.slice();
  let [logVolume, logMost] = [0, 0];
  let between: number[] = [];
  const closeStretch = (): void => {
    for (const i of between) logLoad[i] += logMost - Math.max(logSelectivity[i], 0);
    between = [];
  };
  for (const i of order) {
    if (isArticulation[i]) {
      closeStretch();
      logLoad[i] += logVolume;
    } else between.push(i);
    logVolume += logSelectivity[i];
    logMost = isArticulation[i] ? logVolume : logMost + Math.max(logSelectivity[i], 0);
  }
  closeStretch();

  const pairs: ServicePair[] = [];
  const articulations: number[] = [];
  let lightest = -1;
  for (const i of order.toSorted((a, b) => logLoad[b] - logLoad[a] || 0)) {
    while (lightest + 1 < articulations.length && logLoad[articulations[lightest + 1]] > logLoad[i] + 2 * rounding)
      lightest++;
    if (lightest >= 0) pairs.push([articulations[lightest], i]);
    if (isArticulation[i]) articulations.push(i);
  }
  return pairs;
}
