/**
 * The least period under precedence (section 4, after Srivastava et al.). Exact. At most n² minimum cuts.
 *
 * Place next the ready service of least time, behind the closed set of least volume among the placed
 * services. No plan beats that time: in any plan, the first unplaced service is ready, and has only
 * placed ancestors. Placing a service never hurts another, so any that fits the period so far will do.
 */
import type { Steps } from "@filterplan/model";
import { PartialPlan } from "./closure/partial-plan.js";
import type { Comparator } from "./numbers/comparator.js";
import { Quantity } from "./numbers/quantity.js";
import type { Workload } from "./workload.js";

export function* precedencePeriod(workload: Workload, comparator: Comparator): Steps<Quantity> {
  const plan = new PartialPlan(workload, comparator);
  let period = Quantity.ZERO;
  while (plan.ready.length > 0) {
    let next = -1;
    let least: Quantity | undefined;
    for (let at = plan.ready.length - 1; at >= 0; at--) {
      if (comparator.spend(4)) yield;
      const service = plan.ready[at];
      // No detour lowers the volume, so a service that loses behind the bare core needs no cut.
      const bare = plan.volume.times(workload.periodCost[service]);
      if (least && comparator.compare(bare, least) >= 0) continue;
      const time = bare.times((plan.knownDetour(service) ?? (yield* plan.findDetour(service))).factor);
      if (least && comparator.compare(time, least) >= 0) continue;
      next = at;
      least = time;
      if (comparator.compare(least, period) <= 0) break;
    }
    period = comparator.max(period, least as Quantity);
    yield* plan.place(next);
  }
  return period;
}
