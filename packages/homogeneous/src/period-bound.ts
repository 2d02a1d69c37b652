import type { Quantity } from "./numbers/quantity.js";
import type { Referee } from "./numbers/referee.js";
import type { TimeCheck } from "./schedule.js";

/** An upper bound on the period. A strict one rules out the value itself. */
export interface PeriodBound {
  readonly value: Quantity;
  readonly strict?: boolean;
}

/** The exact test of a service's time against the bound. */
export function within({ value, strict }: PeriodBound, referee: Referee): TimeCheck {
  return (time) => {
    const sign = referee.compare(time, value);
    return strict ? sign < 0 : sign <= 0;
  };
}
