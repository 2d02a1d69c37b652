/**
 * Algorithm 4 (section 4.2, Proposition 2): the least latency under precedence and a bound on the
 * period. Exact. At most n² minimum cuts.
 *
 * It is Algorithm 2, with each service held to the sets of ancestors behind which its time meets the
 * bound. The set of least volume is best for both criteria, so no other needs trying. If no ready
 * service meets the bound, no plan exists: in any plan, the first unplaced service is ready, and has
 * only placed ancestors.
 */
import type { Steps } from "@filterplan/model";
import type { Comparator } from "./numbers/comparator.js";
import { type PeriodBound, within } from "./period-bound.js";
import { precedenceLatency } from "./precedence-latency.js";
import type { Schedule } from "./schedule.js";
import type { Workload } from "./workload.js";

export function precedenceBicriteria(
  workload: Workload,
  bound: PeriodBound,
  comparator: Comparator,
): Steps<Schedule | undefined> {
  return precedenceLatency(workload, comparator, within(bound, comparator));
}
