/** The assignment bounds work in doubles, on times as shares of the limit on the latency. */
import type { Problem } from "@filterplan/model";
import type { Limits } from "../../shared/limits.js";

/** The limits are eased by this much, which is far more than rounding, so that these bounds decide no close call. */
export const EASE = 1e-8;
/** A larger factor is cut down to this. That keeps a bound a bound, and products finite. */
const HUGE = 1e100;

export class TimeScale {
  /** The longest time that the limit on the period allows. */
  readonly longest: number;
  /** By rank: how many times longer a load takes than on the fastest server. */
  readonly slowness: Float64Array;
  private readonly logUnit: number;

  constructor({ logSpeed, rounding }: Problem, { period, latency }: Limits) {
    this.longest = Math.max(Math.exp(period.most - latency.most), 1 / HUGE);
    this.slowness = logSpeed.map((log) => Math.min(Math.exp(logSpeed[0] - log), HUGE));
    this.logUnit = latency.most + logSpeed[0] + EASE + rounding;
  }

  /** The time of a load on the fastest server. */
  timeOf(logLoad: number): number {
    return Math.min(Math.exp(logLoad - this.logUnit), HUGE);
  }
}
