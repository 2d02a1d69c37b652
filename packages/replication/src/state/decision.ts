import type { Steps } from "@filterplan/model";
import type { Job, PeriodLimit } from "../staffing/demand.js";
import type { TierTeam } from "../staffing/platform.js";

/** What a search is asked: is there a plan within these limits? */
export interface Decision {
  readonly period: PeriodLimit;
  /** The logarithm of the latency to keep to. It may fall as the search goes on. */
  readonly logLatency: () => number;
  /** A good order of all the services. Branches are tried in this order. */
  readonly guide: readonly number[];
  /** Takes a plan: the services in order, with the job and the team at each place. */
  readonly accept: (order: readonly number[], jobs: readonly Job[], teams: TierTeam[]) => Steps<void>;
}
