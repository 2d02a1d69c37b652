import type { Meter } from "@filterplan/model";
import type { Demand } from "../staffing/demand.js";
import type { Platform } from "../staffing/platform.js";

const MOST_REMEMBERED_NUMBERS = 4e6;
const MOST_FOR_ONE_SET = 200;

/**
 * The prefixes that have led nowhere. What follows a prefix depends only on its set of services. So another order of
 * the same set, which ends no sooner and whose demands are one for one as hard to meet, leads nowhere either.
 */
export class Nogoods {
  private readonly bySet = new Map<string, number[][]>();
  private numbers = 0;

  constructor(
    private readonly platform: Platform,
    private readonly meter: Meter,
  ) {}

  covers(key: string, time: number, demands: readonly Demand[]): boolean {
    const known = this.bySet.get(key);
    if (!known) return false;
    const label = this.label(time, demands, "low");
    this.meter.spend(3 * known.length);
    return known.some((nogood) => isAtMost(nogood, label));
  }

  add(key: string, time: number, demands: readonly Demand[]): void {
    if (this.numbers > MOST_REMEMBERED_NUMBERS) return;
    const label = this.label(time, demands, "high");
    const known = (this.bySet.get(key) ?? []).filter((nogood) => !isAtMost(label, nogood));
    this.bySet.set(key, [label, ...known.slice(0, MOST_FOR_ONE_SET)]);
    this.numbers += label.length + 10 + key.length / 4;
  }

  /** Numbers in which more is harder. With one tier, only the sum of the demands matters. */
  private label(time: number, demands: readonly Demand[], side: "low" | "high"): number[] {
    this.meter.spend(10 + 10 * demands.length);
    if (this.platform.last === 0 && this.platform.whole)
      return [time, demands.reduce((sum, demand) => sum + demand[side], 0)];
    const label = [time];
    for (const demand of demands.toSorted((a, b) => a.floor - b.floor || b.low - a.low)) {
      label.push(-demand.floor, demand[side]);
    }
    return label;
  }
}

function isAtMost(a: readonly number[], b: readonly number[]): boolean {
  return a.every((value, i) => value <= b[i]);
}
