/** Two plans to start from. Each takes a sort and Algorithm 1. */
import type { Search, Steps } from "@filterplan/model";
import { offerOrder } from "./offer-allocation.js";
import type { Ranking } from "./ranking.js";

export function* offerFirstPlans({ problem, services, costless }: Ranking, search: Search): Steps<void> {
  // With strong filters only the first few matter: those that remove the most for their cost get the fastest servers.
  const logMerit = (service: number): number =>
    Math.log(-Math.expm1(Math.min(0, problem.logSelectivity[service]))) - problem.logCost[service];
  const merits = Float64Array.from(problem.cost, (_, service) => logMerit(service));
  const dearestFirst = services.toReversed();
  yield* offerOrder(search, [...dearestFirst.toSorted((a, b) => merits[b] - merits[a] || 0), ...costless]);
  // With weak filters, the best single layer is hard to beat.
  yield* offerOrder(search, [...dearestFirst, ...costless]);
}
