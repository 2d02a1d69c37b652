import type { Comparator } from "./numbers/comparator.js";
import type { Quantity } from "./numbers/quantity.js";
import type { TimeCheck } from "./schedule.js";

/** An upper bound on the period. A strict one rules out the value itself. */
export interface PeriodBound {
  readonly value: Quantity;
  readonly strict?: boolean;
}

/** The exact test of a service's time against the bound. */
export function within({ value, strict }: PeriodBound, comparator: Comparator): TimeCheck {
  return (time) => {
    const sign = comparator.compare(time, value);
    return strict ? sign < 0 : sign <= 0;
  };
}
