import { chainOf, type Ratio, ratio, type Search, teamsOf, type Verdict } from "@filterplan/model";
import { volumeAfter } from "../shared/close-calls.js";
import { placesIn, ranksByLoad } from "../shared/orders.js";

/** Offers a chain with the largest load on the fastest server, and so on down. */
export function offerChain(search: Search, order: readonly number[]): Verdict {
  return search.offer({ after: chainOf(order), teams: teamsOf(search.problem, ranksByLoad(logLoads(search, order))) });
}

/** The same, for a chain that may meet the goal's bounds only if close loads are told apart exactly. */
export function offerChainExactly(search: Search, order: readonly number[]): void {
  const { problem, cutoff } = search;
  offerChain(search, order);
  if (search.cutoff < cutoff) return;
  const places = placesIn(order);
  const loadFrom = (start: number, service: number): Ratio =>
    ratio.times(problem.cost[service], volumeAfter(problem, order.slice(start, places[service])));
  const ranks = ranksByLoad(logLoads(search, order), problem.rounding, (a, b) => {
    const start = Math.min(places[a], places[b]);
    search.spend(20 * Math.abs(places[a] - places[b]));
    return ratio.compare(loadFrom(start, a), loadFrom(start, b));
  });
  search.offer({ after: chainOf(order), teams: teamsOf(problem, ranks) });
}

/** Kahan's summation keeps the error from growing with the length of the chain. */
function logLoads({ problem }: Search, order: readonly number[]): Float64Array {
  const loads = problem.logCost.slice();
  let [logVolume, lost] = [0, 0];
  for (const service of order) {
    loads[service] += logVolume;
    const term = problem.logSelectivity[service] + lost;
    const sum = logVolume + term;
    lost = sum === -Infinity ? 0 : term - (sum - logVolume);
    logVolume = sum;
  }
  return loads;
}
