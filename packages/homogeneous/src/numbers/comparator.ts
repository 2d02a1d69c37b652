import { type Meter, ratio } from "@filterplan/model";
import { Quantity } from "./quantity.js";

/** How many terms back to look for a total that two finish times share. */
const REACH = 200;

/** Compares quantities, exactly where their estimates are too close to call, and charges the meter for it. */
export class Comparator implements Meter {
  private uncharged = 0;

  /** With `exactFinishes` off, finish times are compared by their estimates alone. Nothing else is. */
  constructor(
    private readonly meter: Meter,
    readonly exactFinishes: boolean,
  ) {}

  /** Negative, zero or positive as `a` is below, equal to or above `b`. */
  compare(a: Quantity, b: Quantity): number {
    const excess = a.excessOver(b);
    if (isClear(a, b, excess)) return excess;
    this.uncharged += 50 + Math.ceil(((a.bits + b.bits) / 128) ** 1.5);
    return ratio.compare(a.exact(), b.exact());
  }

  compareFinishes(a: Quantity, b: Quantity): number {
    const excess = a.excessOver(b);
    if (!this.exactFinishes || isClear(a, b, excess)) return excess;
    this.uncharged += 40;
    const [left, right] = Quantity.withoutCommonTotal(a, b, REACH) ?? [a, b];
    return this.compare(left, right);
  }

  max(a: Quantity, b: Quantity): Quantity {
    return this.compare(a, b) >= 0 ? a : b;
  }

  spend(work: number): boolean {
    const total = work + this.uncharged;
    this.uncharged = 0;
    return this.meter.spend(total);
  }
}

function isClear(a: Quantity, b: Quantity, excess: number): boolean {
  return a === b || Math.abs(excess) > (a.roundings + b.roundings + 2) * Number.EPSILON;
}
