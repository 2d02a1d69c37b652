/** Once the allocation is fixed, Algorithm 1 gives the best plan. */

import { planForTeams } from "@filterplan/homogeneous";
import { type Steps, teamsOf } from "@filterplan/model";
import type { Link } from "./tally.js";

/** Offers the best plan in which each service has the server of this rank. */
export function* offerAllocation(search: Link, ranks: ArrayLike<number>): Steps<void> {
  const { problem } = search;
  const draft = yield* planForTeams(problem, teamsOf(problem, ranks), problem.goal, search);
  if (draft) search.offer(draft);
}

/** The same, with the services listed from the fastest server to the slowest. */
export function offerOrder(search: Link, services: readonly number[]): Steps<void> {
  const ranks = new Int32Array(services.length);
  for (const [server, service] of services.entries()) ranks[service] = server;
  return offerAllocation(search, ranks);
}
