/**
 * Teams for fixed jobs with as short a period as a bisection finds. With a single tier it is the shortest, to one part
 * in 10¹⁰. With several, a period that takes too long to staff counts as too short.
 */
import { logAdd, type Meter, type Steps } from "@filterplan/model";
import { within } from "../steps.js";
import { type Demand, demandOf, type Job, type PeriodLimit, roughLimit } from "./demand.js";
import type { Platform, TierTeam } from "./platform.js";
import { staff } from "./staff.js";

const PRECISION = 1e-10;
/** With several tiers, each failure takes long, and the exact search closes what is left. */
const TIERED_PRECISION = 1e-5;

/** Teams that keep to a period, if they are found with little work. */
export function* staffQuickly(
  platform: Platform,
  jobs: readonly Job[],
  limit: PeriodLimit,
  meter: Meter,
): Steps<TierTeam[] | undefined> {
  const demands: Demand[] = [];
  for (const job of jobs) {
    demands.push(demandOf(platform, job, limit));
    if (meter.spend(8)) yield;
  }
  const work = Math.min(3000 * jobs.length, 3e5) + 100 * (jobs.length + platform.last);
  const teams = yield* within(work, meter, (limited) => staff(platform, demands, limited));
  return teams === "out of work" ? undefined : teams;
}

/** Improves on teams that are known to work. */
export function* shortenPeriod(
  platform: Platform,
  jobs: readonly Job[],
  start: TierTeam[],
  meter: Meter,
): Steps<TierTeam[]> {
  const periodOf = (teams: readonly TierTeam[]): number =>
    jobs.reduce((most, { logWork }, i) => Math.max(most, logWork - platform.logTeamSpeed(teams[i])), -Infinity);
  const precision = platform.last === 0 ? PRECISION : TIERED_PRECISION;
  let best = start;
  let high = periodOf(best);
  let low =
    jobs.reduce((sum, job) => logAdd(sum, job.logWork), -Infinity) - Math.log(platform.total) - platform.logUnit;
  // Periods are few and far between. Every third probe asks whether there is any below the best, and can end it all.
  for (let probes = 1; high - low > 1.5 * precision; probes++) {
    const probe = probes % 3 === 0 ? high - precision : (low + high) / 2;
    const teams = yield* staffQuickly(platform, jobs, roughLimit(probe), meter);
    if (teams) [best, high] = [teams, Math.min(probe, periodOf(teams))];
    else low = probe;
  }
  return best;
}
