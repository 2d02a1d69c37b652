/**
 * The least period of independent services (section 4, after Srivastava et al.). Exact. O(n) once sorted.
 *
 * Put each service behind all the cheaper filters. No plan does better: in any plan, the first
 * service at least as costly as a given one has only cheaper ancestors.
 */
import type { Steps } from "@filterplan/model";
import type { Comparator } from "./numbers/comparator.js";
import { Quantity } from "./numbers/quantity.js";
import type { Workload } from "./workload.js";

/** `order` lists the services by increasing cost. */
export function* independentPeriod(
  workload: Workload,
  order: readonly number[],
  comparator: Comparator,
): Steps<Quantity> {
  let period = Quantity.ZERO;
  let volume = Quantity.ONE;
  for (const service of order) {
    period = comparator.max(period, volume.times(workload.periodCost[service]));
    if (workload.problem.isFilter[service]) volume = volume.times(workload.selectivity[service]);
    if (comparator.spend(6)) yield;
  }
  return period;
}
