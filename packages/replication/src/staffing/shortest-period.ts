/**
 * Teams for fixed jobs with as short a period as a bisection finds. With a single tier it is the shortest, to one part
 * in 10¹⁰. With several, a period that takes too long to staff counts as too short.
 */
import { logAdd, type Meter, type Steps } from "@filterplan/model";
import { within } from "../shared/steps.js";
import { type Demand, demandOf, type Job, type PeriodLimit, roughLimit } from "./demand.js";
import { staffGreedily } from "./greedy.js";
import type { Platform, TierTeam } from "./platform.js";
import { staff } from "./staff.js";

/** `rough` is greedy, and stops within 1 %. `fine` backtracks a little, and goes on for as long as that pays. */
export type Effort = "rough" | "fine";

/** With several tiers each failure takes long, and the exact search closes what is left. */
const PRECISION = { rough: 1e-2, tiered: 1e-5, fine: 1e-10 };

/** Teams that keep to a period, if they are found with little work. */
export function* staffQuickly(
  platform: Platform,
  jobs: readonly Job[],
  limit: PeriodLimit,
  effort: Effort,
  meter: Meter,
): Steps<TierTeam[] | undefined> {
  const demands: Demand[] = [];
  for (const job of jobs) {
    demands.push(demandOf(platform, job, limit));
    if (meter.spend(8)) yield;
  }
  if (effort === "rough") {
    const { teams, shortfall } = yield* staffGreedily(platform, demands, meter);
    return shortfall === 0 ? teams : undefined;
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
  effort: Effort,
  meter: Meter,
): Steps<TierTeam[]> {
  const periodOf = (teams: readonly TierTeam[]): number =>
    jobs.reduce((most, { logWork }, i) => Math.max(most, logWork - platform.logTeamSpeed(teams[i])), -Infinity);
  const precision = PRECISION[effort === "fine" && platform.last > 0 ? "tiered" : effort];
  let best = start;
  let high = periodOf(best);
  let low =
    jobs.reduce((sum, job) => logAdd(sum, job.logWork), -Infinity) - Math.log(platform.total) - platform.logUnit;
  // Periods are few and far between. Every third probe asks whether there is any below the best, and can end it all.
  for (let probes = 1; high - low > 1.5 * precision; probes++) {
    const probe = probes % 3 === 0 ? high - precision : (low + high) / 2;
    const teams = yield* staffQuickly(platform, jobs, roughLimit(probe), effort, meter);
    if (teams) [best, high] = [teams, Math.min(probe, periodOf(teams))];
    else low = probe;
  }
  return best;
}
