/**
 * Algorithm 2 (section 4.1, Theorem 2): the least latency under precedence. Exact. At most n² minimum
 * cuts, and far fewer when the precedences are sparse.
 *
 * Services are placed in the order in which they finish, as in Dijkstra's algorithm. Each placement
 * moves the clock. Each ready service then considers starting at that moment, behind the closed set of
 * least volume among the placed services, and keeps its best option. The earliest finisher goes next.
 */
import type { Steps } from "@filterplan/model";
import { type Detour, NO_DETOUR, PartialPlan } from "./closure/partial-plan.js";
import type { Comparator } from "./numbers/comparator.js";
import { Quantity } from "./numbers/quantity.js";
import type { Schedule, TimeCheck } from "./schedule.js";
import type { Workload } from "./workload.js";

/** One way to place a service. */
interface Option {
  readonly prefix: number;
  readonly detour: Detour;
  readonly time: Quantity;
  readonly finish: Quantity;
}

/** `allows` is Algorithm 4's restriction. */
export function* precedenceLatency(
  workload: Workload,
  comparator: Comparator,
  allows?: TimeCheck,
): Steps<Schedule | undefined> {
  const { problem, periodCost, latencyCost } = workload;
  const plan = new PartialPlan(workload, comparator);
  const options = new Array<Option | undefined>(problem.size).fill(undefined);
  let period = Quantity.ZERO;
  let clock = Quantity.ZERO;

  /** The option of starting now with this detour, if it is allowed and no worse than the service's best. */
  const startNow = (service: number, detour: Detour): Option | undefined => {
    const volume = plan.volume.times(detour.factor);
    const finish = clock.plus(volume.times(latencyCost[service]));
    const best = options[service];
    if (best && comparator.compareFinishes(finish, best.finish) > 0) return undefined;
    const time = volume.times(periodCost[service]);
    return allows && !allows(time) ? undefined : { prefix: plan.core.length, detour, time, finish };
  };

  /** No detour lowers the volume, so a service that gains nothing from the bare core needs no cut. */
  const mayGain = (service: number): boolean => startNow(service, NO_DETOUR) !== undefined;

  /** With the same ancestors as its best option, a service gains nothing by starting later. */
  const isNew = (best: Option | undefined, detour: Detour): boolean =>
    best === undefined || best.detour !== detour || best.prefix !== plan.core.length;

  while (plan.ready.length > 0) {
    let next = -1;
    let first: Option | undefined;
    for (let at = plan.ready.length - 1; at >= 0; at--) {
      const service = plan.ready[at];
      const detour = plan.knownDetour(service) ?? (mayGain(service) ? yield* plan.findDetour(service) : undefined);
      if (detour && isNew(options[service], detour)) options[service] = startNow(service, detour) ?? options[service];
      if (comparator.spend(8)) yield;
      const option = options[service];
      if (!option || (first && comparator.compareFinishes(option.finish, first.finish) >= 0)) continue;
      next = at;
      first = option;
      // The clock will not move, so the others lose nothing by looking again after this one is placed.
      if (comparator.compareFinishes(first.finish, clock) <= 0) break;
    }
    if (!first) return undefined;
    period = comparator.max(period, first.time);
    if (comparator.compareFinishes(first.finish, clock) > 0) clock = first.finish;
    yield* plan.place(next);
  }

  const taken = options as Option[];
  const prefix = taken.map((option) => option.prefix);
  const chosen = taken.map((option) => option.detour.chosen);
  return { core: plan.core, prefix, chosen, period, latency: clock };
}
