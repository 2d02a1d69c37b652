import type { Goal, Meter, Steps } from "@filterplan/model";
import { independentBicriteria } from "./independent-bicriteria.js";
import { independentLatency } from "./independent-latency.js";
import { independentPeriod } from "./independent-period.js";
import { Comparator } from "./numbers/comparator.js";
import { Quantity } from "./numbers/quantity.js";
import type { PeriodBound } from "./period-bound.js";
import { periodUnderLatency } from "./period-under-latency.js";
import { precedenceBicriteria } from "./precedence-bicriteria.js";
import { precedenceLatency } from "./precedence-latency.js";
import { precedencePeriod } from "./precedence-period.js";
import type { Schedule } from "./schedule.js";
import { orderByCost, type Workload } from "./workload.js";

/** Up to this many services, finish times are always compared exactly. Beyond, only where a bound hangs on them. */
const MOST_ALWAYS_EXACT = 50;

/** Combines the algorithms of section 4 into the answer to one goal. */
export class Solver {
  private readonly comparator: Comparator;
  private readonly order: readonly number[] | undefined;
  private readonly maxPeriod: Quantity | undefined;
  private readonly maxLatency: Quantity | undefined;
  /** How far an estimated least latency can be from the true one: the negligible tail, and some roundings a service. */
  private readonly margin: number;

  constructor(
    private readonly workload: Workload,
    private readonly goal: Goal,
    private readonly meter: Meter,
  ) {
    this.comparator = new Comparator(meter, workload.problem.size <= MOST_ALWAYS_EXACT);
    this.order = orderByCost(workload, this.comparator);
    this.maxPeriod = goal.maxPeriod && Quantity.of(goal.maxPeriod);
    this.maxLatency = goal.maxLatency && Quantity.of(goal.maxLatency);
    this.margin = 1e-12 + 2e-15 * workload.problem.size;
  }

  /** A plan that meets the goal's bounds, if there is one. It has the least latency unless only the period counts. */
  *firstPlan(): Steps<Schedule | undefined> {
    const { maxPeriod } = this;
    if (!this.onlyPeriodCounts()) return yield* this.withinBounds(maxPeriod && { value: maxPeriod });
    const period = yield* this.leastPeriod();
    if (maxPeriod && this.comparator.compare(period, maxPeriod) > 0) return undefined;
    return yield* this.withinBounds({ value: period });
  }

  /** The best plan, from the first. Breaking a tie in latency is the least period under a bound on the latency. */
  *bestPlan(first: Schedule): Steps<Schedule> {
    if (this.onlyPeriodCounts()) return first;
    const probe = (bound: PeriodBound): Steps<Schedule | undefined> =>
      this.goal.minimize === "period" ? this.withinBounds(bound) : this.asFastAs(first, bound);
    return yield* periodUnderLatency(first, probe, () => this.leastPeriod());
  }

  private onlyPeriodCounts(): boolean {
    return this.goal.minimize === "period" && !this.maxLatency;
  }

  private *asFastAs(other: Schedule, bound: PeriodBound): Steps<Schedule | undefined> {
    const found = yield* this.withinBounds(bound);
    if (!found) return undefined;
    const tolerance = this.comparator.exactFinishes ? 0 : this.margin;
    return this.comparator.compareFinishes(found.latency, other.latency) <= tolerance ? found : undefined;
  }

  /** The plan of least latency within `bound`, if it meets the goal's bound on the latency. That is decided exactly. */
  private *withinBounds(bound: PeriodBound | undefined): Steps<Schedule | undefined> {
    const { comparator, maxLatency } = this;
    let found = yield* this.leastLatency(bound, comparator);
    if (!found || !maxLatency) return found;
    if (!comparator.exactFinishes && Math.abs(found.latency.excessOver(maxLatency)) <= this.margin) {
      found = yield* this.leastLatency(bound, new Comparator(this.meter, true));
    }
    return found && comparator.compare(found.latency, maxLatency) <= 0 ? found : undefined;
  }

  private leastLatency(bound: PeriodBound | undefined, comparator: Comparator): Steps<Schedule | undefined> {
    const { workload, order } = this;
    if (!order)
      return bound ? precedenceBicriteria(workload, bound, comparator) : precedenceLatency(workload, comparator);
    return bound
      ? independentBicriteria(workload, order, bound, comparator)
      : independentLatency(workload, order, comparator);
  }

  private leastPeriod(): Steps<Quantity> {
    const { workload, order, comparator } = this;
    return order ? independentPeriod(workload, order, comparator) : precedencePeriod(workload, comparator);
  }
}
