/**
 * Is there a plan with a given period, whatever its latency? Exact, and exponential at worst.
 *
 * With time no object, a service may as well follow all that has been placed, so a plan comes down to an order. The
 * search grows the order, adds up the speed that the services demand, and staffs each order that it completes.
 * What the other services demand depends only on the set that is placed, so it learns a bound on that for each set.
 * With one tier, that makes it a dynamic program over the sets.
 */
import type { Meter, Steps } from "@filterplan/model";
import { WorkBound } from "../bounds/work-bound.js";
import { type Call, descend, recurse } from "../shared/recursion.js";
import { type Demand, demandOf, isLeast, type Job } from "../staffing/demand.js";
import { staff } from "../staffing/staff.js";
import type { Decision } from "../state/decision.js";
import { Nogoods } from "../state/nogoods.js";
import type { Setting } from "../state/setting.js";
import { type Input, Prefix } from "../volumes/prefix.js";
import { candidates, harmsNoOther } from "./dominance.js";

const MOST_LEARNED_BYTES = 1e8;

/** A way to extend the order. */
interface Move {
  readonly service: number;
  readonly input: Input;
  readonly job: Job;
  readonly demand: Demand;
}

/** Ends once it has handed over every plan that it takes to answer the decision. */
export function* searchOrders(setting: Setting, decision: Decision, meter: Meter): Steps<void> {
  const { problem, platform } = setting;
  const { period, guide } = decision;
  const prefix = new Prefix(problem, meter);
  const bound = new WorkBound(setting, guide, meter);
  const nogoods = new Nogoods(platform, meter);
  const learned = new Map<string, number>();
  const jobs: Job[] = [];
  const demands: Demand[] = [];

  /** A service that fits the slowest server can never ask for less. If it harms no other, it goes next. */
  const isForced = ({ service, demand }: Move): boolean =>
    isLeast(platform, demand) && harmsNoOther(setting, prefix, service);

  function* moves(): Steps<Move[]> {
    const found: Move[] = [];
    meter.spend(problem.size);
    for (const service of candidates(setting, prefix, guide)) {
      const input = prefix.coreInput(service, prefix.length) ?? (yield* prefix.input(service, prefix.length));
      const logWork = problem.logCost[service] + input.logVolume;
      const job = { logWork, exactWork: () => prefix.exactWork(service, input), floor: platform.last };
      const move = { service, input, job, demand: demandOf(platform, job, period) };
      if (isForced(move)) return [move];
      found.push(move);
      if (meter.spend(15)) yield;
    }
    return found;
  }

  /** `free` is the speed that the prefix leaves. Gives a lower bound on the speed that the other services demand. */
  function* extend(free: number): Call<number> {
    if (meter.spend(90 + problem.size / 10)) yield;
    const pending = problem.size - prefix.length;
    if (pending === 0) {
      const teams = free < 0 ? undefined : yield* staff(platform, demands, meter);
      if (teams) yield* decision.accept(prefix.order, jobs, teams);
      return 0;
    }
    const key = prefix.key();
    const learn = (speed: number): number => {
      if (learned.size * (80 + 2 * key.length) < MOST_LEARNED_BYTES) learned.set(key, speed);
      return speed;
    };
    const known = learned.get(key) ?? learn((platform.whole ? Math.ceil : Number)(bound.speed(prefix, period)));
    if (known > free || nogoods.covers(key, 0, demands)) return known;
    let least = Infinity;
    for (const { service, input, job, demand } of yield* moves()) {
      prefix.push(service, input);
      jobs.push(job);
      demands.push(demand);
      least = Math.min(least, demand.low + (yield* recurse(extend(free - demand.low))));
      demands.pop();
      jobs.pop();
      prefix.pop();
    }
    if (least <= free) nogoods.add(key, 0, demands);
    return learn(Math.max(known, least));
  }

  yield* descend(extend(platform.total + platform.slack));
}
