/**
 * Is there a plan with a given period and a given latency? Exact, and exponential at worst.
 *
 * The search places the services in the order in which they finish. For each it chooses how many of the earlier ones
 * to wait for, which sets its start and its volume, and the slowest tier of its team, which sets its duration. In a
 * chain it waits for all. Teams come last: each complete schedule is a list of demands to staff.
 *
 * If there is a plan, there is one whose finish times, sorted, come first in lexicographic order. The rules here drop
 * only what that plan cannot contain. Times are logarithms, and a call that is close always keeps the branch.
 */
import { logAdd, type Meter, type Steps } from "@filterplan/model";
import { leastDemands } from "../bounds/deadline-bound.js";
import { WorkBound } from "../bounds/work-bound.js";
import { type Call, descend, recurse } from "../recursion.js";
import type { Setting } from "../setting.js";
import { asksNoMore, type Demand, demandOf, isLeast, type Job } from "../staffing/demand.js";
import { isOverdrawn, spareByFloor, staff } from "../staffing/staff.js";
import { type Intake, Prefix } from "../volumes/prefix.js";
import { DeadEnds } from "./dead-ends.js";
import type { Question } from "./question.js";
import { candidates, harmsNoOther, isUnstaffable } from "./rules.js";

/** A way to run a service. */
interface Slot {
  readonly job: Job;
  readonly demand: Demand;
  readonly finish: number;
}

/** Ends once it has handed over every plan that it takes to answer the question. */
export function searchSchedules(setting: Setting, question: Question, meter: Meter): Steps<void> {
  return descend(new ScheduleSearch(setting, question, meter).extend());
}

class ScheduleSearch {
  private readonly prefix: Prefix;
  private readonly bound: WorkBound;
  private readonly deadEnds: DeadEnds;
  private readonly margin: number;
  /** For each length of the prefix, when those services have all finished. */
  private readonly time = [-Infinity];
  private readonly jobs: Job[] = [];
  private readonly demands: Demand[] = [];

  constructor(
    private readonly setting: Setting,
    private readonly question: Question,
    private readonly meter: Meter,
  ) {
    this.prefix = new Prefix(setting.problem, meter);
    this.bound = new WorkBound(setting, question.guide, meter);
    this.deadEnds = new DeadEnds(setting.platform, meter);
    this.margin = 4 * setting.problem.rounding;
  }

  *extend(): Call<void> {
    const { setting, question, meter, prefix, demands, margin } = this;
    const { problem, platform, isChain } = setting;
    if (meter.spend(200 + problem.size)) yield;
    if (prefix.length === problem.size) {
      const teams = yield* staff(platform, demands, meter);
      if (teams) yield* question.accept(prefix.order, this.jobs, teams);
      return;
    }
    const now = this.time[prefix.length];
    if (isChain && this.deadEnds.covers(prefix.key(), now, demands)) return;
    const tier = yield* this.fastestFreeTier();
    if (tier !== undefined) yield* this.branch(tier);
    if (isChain) this.deadEnds.add(prefix.key(), now + margin, demands);
  }

  private *branch(fastest: number): Call<void> {
    const { setting, prefix, margin } = this;
    const { platform, isChain, isLeaf } = setting;
    const now = this.time[prefix.length];
    const ready = candidates(setting, prefix, this.question.guide);
    const free = ready.find((service) => this.isFree(service));
    if (free !== undefined) {
      const intakes = yield* this.intakes(free);
      return yield* this.place(free, intakes[0], (yield* this.slots(free, intakes, platform.last))[0]);
    }
    const latest = isChain || isLeaf[ready[0]] ? Infinity : yield* this.nextFinishAtMost(ready);
    for (const service of ready) {
      const intakes = yield* this.intakes(service);
      // Nothing waits for a leaf, so it need not finish in order, nor any sooner than the latency asks.
      const earliest = isLeaf[service] ? -Infinity : now - margin;
      for (let floor = fastest; floor <= platform.last; floor++) {
        const slots = yield* this.slots(service, intakes, floor);
        if (slots.every(({ finish }) => finish > Math.min(latest, this.deadline))) break;
        for (const slot of isLeaf[service] ? slots : slots.toReversed()) {
          if (now > this.deadline) return;
          if (slot.finish < earliest || slot.finish > Math.min(latest, this.deadline)) continue;
          yield* this.place(service, intakes[0], slot);
          if (isLeaf[service] && slot.finish < this.deadline - 2 * margin) break;
        }
      }
    }
  }

  private *place(service: number, intake: Intake, { job, demand, finish }: Slot): Call<void> {
    const { prefix, time, jobs, demands } = this;
    time.push(Math.max(time[prefix.length], finish));
    prefix.push(service, intake);
    jobs.push(job);
    demands.push(demand);
    yield* recurse(this.extend());
    demands.pop();
    jobs.pop();
    prefix.pop();
    time.pop();
  }

  private get deadline(): number {
    return this.question.logLatency() + this.margin;
  }

  /** A service with no work takes no time and any server. If it harms no other, it goes next. */
  private isFree(service: number): boolean {
    const { setting, prefix } = this;
    const logWork = setting.problem.logCost[service] + prefix.logCore[prefix.length];
    return logWork === -Infinity && harmsNoOther(setting, prefix, service);
  }

  /** If a service can finish by some time on the slowest server alone, it gains nothing by finishing after that. */
  private *nextFinishAtMost(ready: readonly number[]): Steps<number> {
    const { platform } = this.setting;
    let latest = Infinity;
    for (const service of ready) {
      for (const { demand, finish } of yield* this.slots(service, yield* this.intakes(service), platform.last)) {
        if (isLeast(platform, demand)) latest = Math.min(latest, finish + this.margin);
      }
    }
    return latest;
  }

  /**
   * What a service can wait for, starting with the whole prefix. It never waits for a last service that it does not
   * require, unless that is a filter: nothing else of the prefix comes after that one.
   */
  private *intakes(service: number): Steps<Intake[]> {
    const { prefix, setting } = this;
    const required = setting.isChain ? prefix.length : prefix.lengthRequiredBy(service);
    const intakes: Intake[] = [];
    for (let length = prefix.length; length >= required; length--) {
      if (length > required && !setting.problem.isFilter[prefix.order[length - 1]]) continue;
      intakes.push(prefix.coreIntake(service, length) ?? (yield* prefix.intake(service, length)));
    }
    if (this.meter.spend(5 * intakes.length)) yield;
    return intakes;
  }

  /** The ways to run a service on a floor, from the least demand up, less those that another beats in both respects. */
  private *slots(service: number, intakes: readonly Intake[], floor: number): Steps<Slot[]> {
    const { problem, platform } = this.setting;
    const slots: Slot[] = [];
    let soonest = Infinity;
    for (const intake of intakes) {
      if (this.meter.spend(25)) yield;
      const logWork = problem.logCost[service] + intake.logVolume;
      const finish = logAdd(this.time[intake.length], logWork - platform.logSpeed[floor]);
      if (finish > soonest + this.margin) continue;
      soonest = Math.min(soonest, finish);
      const job = { logWork, exactWork: () => this.prefix.exactWork(service, intake), floor };
      const demand = demandOf(platform, job, this.question.period);
      const isBeaten = (slot?: Slot): boolean =>
        slot !== undefined && finish < slot.finish - this.margin && asksNoMore(demand, slot.demand);
      while (isBeaten(slots.at(-1))) slots.pop();
      slots.push({ job, demand, finish });
    }
    return slots;
  }

  /** The fastest tier that the other services can use, or nothing if the bounds show that they cannot all be placed. */
  private *fastestFreeTier(): Steps<number | undefined> {
    const { setting, prefix, demands, meter, time } = this;
    const { problem, platform, isChain } = setting;
    const { period } = this.question;
    const freeSpeed = demands.reduce((free, { low }) => free - low, platform.total + platform.slack);
    const spare = spareByFloor(platform, demands, meter);
    const tier = spare.findIndex(({ servers }) => servers > 0);
    if (tier < 0 || isOverdrawn(spare[0])) return undefined;
    const logWork = this.bound.logWork(prefix);
    if (this.bound.speed(prefix, logWork, period) > freeSpeed) return undefined;
    if (isChain && logAdd(time[prefix.length], logWork - platform.logSpeed[tier]) > this.deadline) return undefined;
    const logPeriod = period.log + period.margin + problem.rounding;
    const outlook = { prefix, time, tier, freeSpeed, logPeriod, logLatency: this.deadline };
    const others = isChain
      ? new Array<number>(problem.size - prefix.length).fill(0)
      : yield* leastDemands(setting, outlook, meter);
    if (!others || (platform.isScarce && (yield* isUnstaffable(platform, demands, others, meter)))) return undefined;
    return tier;
  }
}
