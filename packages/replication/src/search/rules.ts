/** The pruning rules that both exact searches use. */
import type { Meter, Steps } from "@filterplan/model";
import type { Setting } from "../setting.js";
import { type Demand, type Job, type PeriodLimit, plainDemand } from "../staffing/demand.js";
import type { Platform, TierTeam } from "../staffing/platform.js";
import { staff } from "../staffing/staff.js";
import { within } from "../steps.js";
import type { Prefix } from "../volumes/prefix.js";

/** What a search is asked: is there a plan within these limits? */
export interface Question {
  readonly period: PeriodLimit;
  /** The logarithm of the latency to keep to. It may fall as the search goes on. */
  readonly logLatency: () => number;
  /** A good order of all the services. Branches are tried in this order. */
  readonly guide: readonly number[];
  /** Takes a plan: the services in order, with the job and the team at each place. */
  readonly accept: (order: readonly number[], jobs: readonly Job[], teams: TierTeam[]) => Steps<void>;
}

/**
 * The services to try next. Twins go in the order of their indices, since they can swap names. Leaves go last, in one
 * order: they lower no volume, so nothing is lost by that.
 */
export function candidates({ isLeaf, twin }: Setting, prefix: Prefix, guide: readonly number[]): number[] {
  const ready = guide.filter((i) => prefix.isReady(i) && (twin[i] < 0 || prefix.place[twin[i]] >= 0));
  const others = ready.filter((i) => !isLeaf[i]);
  return others.length > 0 ? others : ready.slice(0, 1);
}

/** Whether no other service's volume can rise if this one is placed now instead of later. */
export function harmsNoOther({ isChain, problem }: Setting, prefix: Prefix, service: number): boolean {
  const { n, d } = problem.selectivity[service];
  return !isChain || n <= d || prefix.logCore[prefix.length] === -Infinity;
}

/** Whether a short search proves that the demands so far cannot be met along with the least that the others ask. */
export function* isUnstaffable(
  platform: Platform,
  demands: readonly Demand[],
  others: readonly number[],
  meter: Meter,
): Steps<boolean> {
  const all = [...demands, ...others.map((speed) => plainDemand(platform, speed, platform.last))];
  return (yield* within(500 * all.length, meter, (limited) => staff(platform, all, limited))) === undefined;
}

const MOST_REMEMBERED_NUMBERS = 4e6;
const MOST_FOR_ONE_SET = 200;

/**
 * The prefixes that have led nowhere. What follows a prefix depends only on its set of services. So another order of
 * the same set, which ends no sooner and whose demands are one for one as hard to meet, leads nowhere either.
 */
export class DeadEnds {
  private readonly bySet = new Map<string, number[][]>();
  private numbers = 0;

  constructor(
    private readonly platform: Platform,
    private readonly meter: Meter,
  ) {}

  covers(key: string, time: number, demands: readonly Demand[]): boolean {
    const known = this.bySet.get(key);
    if (!known) return false;
    const burden = this.burden(time, demands, "low");
    this.meter.spend(3 * known.length);
    return known.some((dead) => isAtMost(dead, burden));
  }

  add(key: string, time: number, demands: readonly Demand[]): void {
    if (this.numbers > MOST_REMEMBERED_NUMBERS) return;
    const burden = this.burden(time, demands, "high");
    const known = (this.bySet.get(key) ?? []).filter((dead) => !isAtMost(burden, dead));
    this.bySet.set(key, [burden, ...known.slice(0, MOST_FOR_ONE_SET)]);
    this.numbers += burden.length + 10 + key.length / 4;
  }

  /** Numbers in which more is harder. With one tier, only the sum of the demands matters. */
  private burden(time: number, demands: readonly Demand[], side: "low" | "high"): number[] {
    this.meter.spend(10 + 10 * demands.length);
    if (this.platform.last === 0 && this.platform.whole) return [time, demands.reduce((sum, { low }) => sum + low, 0)];
    const burden = [time];
    for (const demand of demands.toSorted((a, b) => a.floor - b.floor || b.low - a.low)) {
      burden.push(-demand.floor, demand[side]);
    }
    return burden;
  }
}

function isAtMost(a: readonly number[], b: readonly number[]): boolean {
  return a.every((value, i) => value <= b[i]);
}
