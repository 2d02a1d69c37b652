/**
 * Lower bounds on the work, and on the summed speed, that the services not yet placed will need.
 *
 * In any plan, list the services as they finish. Each one's volume is at least what the earlier ones can pass on, so
 * a bound for the best line holds for every shape.
 */
import type { Meter } from "@filterplan/model";
import { placesIn } from "../shared/places.js";
import { type PeriodLimit, speedFor } from "../staffing/demand.js";
import type { Setting } from "../state/setting.js";
import { Prefix } from "../volumes/prefix.js";
import { Forest, rankKey } from "./ratio-rule.js";

/** A first bound on the objective: the least work, shared by all the servers or by the services that run side by side. */
export function firstBound(setting: Setting, guide: readonly number[], meter: Meter): number {
  const { problem, platform, isChain } = setting;
  const logWork = new WorkBound(setting, guide, meter).logWork(new Prefix(problem, meter)) - 2 * problem.rounding;
  if (problem.goal.minimize === "period") return logWork - Math.log(platform.total) - platform.logUnit;
  return logWork - platform.logSpeed[0] - (isChain ? 0 : Math.log(problem.size));
}

/** How many leading services {@link WorkBound.headAndTail} can charge in full. */
const MOST_IN_HEAD = 256;

export class WorkBound {
  private readonly forest: Forest;
  /** Each service's predecessors, starting with the one that a good plan runs last. */
  private readonly parents: readonly (readonly number[])[];
  /** Capped, which can only lower a bound, so that no product overflows. */
  private readonly factor: Float64Array;
  private readonly byRank: readonly number[];
  private readonly head = new Float64Array(MOST_IN_HEAD + 1);

  /** `guide` is a good order of all the services. `logCost` may raise their costs. */
  constructor(
    private readonly setting: Setting,
    guide: readonly number[],
    private readonly meter: Meter,
    private readonly logCost: Float64Array = setting.problem.logCost,
  ) {
    const { size, predecessors } = setting.problem;
    const place = placesIn(guide);
    this.forest = new Forest(size);
    this.parents = predecessors.map((before) =>
      before.length > 1 ? before.toSorted((a, b) => place[b] - place[a]) : before,
    );
    this.factor = setting.logLeastFactor.map((log) => Math.min(1e3, Math.exp(log)));
    const rank = logCost.map((log, i) => rankKey(log, setting.logLeastFactor[i]));
    this.byRank = guide.toSorted((a, b) => rank[a] - rank[b] || 0);
    meter.spend(30 * size);
  }

  /**
   * Keeps one precedence for each service, and finds the best line. The volume starts from that of the core. A service
   * that requires expanders pays for them, against all the filters that are placed, if that comes to more.
   */
  logWork(prefix: Prefix): number {
    const { problem, logLeastFactor, logExpansion, isChain } = this.setting;
    const { forest, parents } = this;
    const [logCore, logFilters] = [prefix.logCore[prefix.length], prefix.logFilters[prefix.length]];
    for (let i = 0; i < problem.size; i++) {
      if (prefix.place[i] >= 0) continue;
      const parent = prefix.waiting[i] === 0 ? forest.root : (parents[i].find((j) => prefix.place[j] < 0) as number);
      const logVolume = isChain ? logCore : Math.max(logCore, logFilters + logExpansion[i]);
      forest.add(i, this.logCost[i] + logVolume, logLeastFactor[i], parent);
    }
    this.meter.spend(problem.size + 30 * (problem.size - prefix.length));
    return forest.solve();
  }

  /** The summed speed, in units, that their teams need to do at least this work within the period. */
  speed(prefix: Prefix, limit: PeriodLimit): number {
    const { platform, problem } = this.setting;
    const logPeriod = limit.log + limit.margin + problem.rounding;
    return Math.max(speedFor(platform, this.logWork(prefix), logPeriod), this.headAndTail(prefix, logPeriod));
  }

  /**
   * The first t services need the speed for their work, and each of the others needs a server of its own. With no precedence, any
   * t services are best in the order of their ranks, so one pass finds the least work for every t.
   */
  private headAndTail(prefix: Prefix, logPeriod: number): number {
    const { platform } = this.setting;
    const { head, factor, byRank } = this;
    const logCore = prefix.logCore[prefix.length];
    let [seen, most] = [0, 0];
    for (let at = byRank.length - 1; at >= 0; at--) {
      const i = byRank[at];
      if (prefix.place[i] >= 0) continue;
      const own = speedFor(platform, this.logCost[i] + logCore, logPeriod);
      if (++seen <= MOST_IN_HEAD) head[++most] = 1e300;
      for (let t = most; t > 0; t--) head[t] = Math.min(head[t], own + factor[i] * head[t - 1]);
    }
    let speed = 0;
    for (let t = 0; t <= most; t++) speed = Math.max(speed, head[t] + platform.slowestSum[seen - t]);
    this.meter.spend(seen * (4 + most / 5));
    return speed;
  }
}
