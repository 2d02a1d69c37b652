/**
 * Algorithm 3 (section 4.2, Proposition 1): the least latency of independent services under a bound
 * on the period. Exact. O(n log n).
 *
 * It is Algorithm 1, with each service held to the prefixes behind which its time meets the bound.
 * If not even all the cheaper filters bring it under the bound, no plan exists: in any plan, the first
 * service at least as costly has only cheaper ancestors.
 */
import type { Steps } from "@filterplan/model";
import { independentLatency } from "./independent-latency.js";
import type { Comparator } from "./numbers/comparator.js";
import { type PeriodBound, within } from "./period-bound.js";
import type { Schedule } from "./schedule.js";
import type { Workload } from "./workload.js";

/** `order` lists the services by increasing cost, for the latency and for the period alike. */
export function independentBicriteria(
  workload: Workload,
  order: readonly number[],
  bound: PeriodBound,
  comparator: Comparator,
): Steps<Schedule | undefined> {
  return independentLatency(workload, order, comparator, within(bound, comparator));
}
