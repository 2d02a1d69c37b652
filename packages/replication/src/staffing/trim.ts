/**
 * Takes from a plan every server that it does not need.
 *
 * Each team keeps its fastest servers, and only as many as hold it to the period: the plan's own if that is the
 * objective, and otherwise the goal's bound. Without its slowest server the team would then miss that period, and so
 * without any other. Dropping the slowest servers never adds to the latency.
 */
import {
  type Draft,
  type Meter,
  type PricedPlan,
  type Problem,
  type Ratio,
  ratio,
  type Steps,
} from "@filterplan/model";
import { type Demand, demandOf, fewestToComplete, type PeriodLimit, periodBoundOf } from "./demand.js";
import type { Platform, TierTeam } from "./platform.js";

export function* trim(problem: Problem, platform: Platform, plan: PricedPlan, meter: Meter): Steps<Draft> {
  const limit = periodToKeep(problem, plan);
  const teams: TierTeam[] = [];
  for (let service = 0; service < problem.size; service++) {
    const team = platform.tiersOf(plan.teams[service]);
    if (team.length === 1 && team[0].count === 1) teams.push(team);
    else {
      const logWork = plan.logTimes[service] + platform.logTeamSpeed(team);
      const exactWork = (): Ratio => exactWorkOf(problem, plan, service, meter);
      teams.push(fastestPart(platform, team, demandOf(platform, { logWork, exactWork, floor: platform.last }, limit)));
    }
    if (meter.spend(40 * team.length)) yield;
  }
  return { after: plan.after, teams: platform.poolsOf(teams) };
}

function periodToKeep(problem: Problem, plan: PricedPlan): PeriodLimit {
  if (problem.goal.minimize === "latency") return periodBoundOf(problem);
  return { log: plan.log.period, exact: () => plan.exact("period"), margin: 4 * problem.rounding };
}

function fastestPart(platform: Platform, team: TierTeam, demand: Demand): TierTeam {
  const kept: TierTeam[number][] = [];
  let speed = 0;
  for (const { tier, count } of team) {
    const needed = fewestToComplete(platform, demand, kept, speed, tier, count);
    kept.push({ tier, count: Math.min(needed, count) });
    if (needed <= count) break;
    speed += count * platform.speed[tier];
  }
  return kept;
}

function exactWorkOf(problem: Problem, { after }: Draft, service: number, meter: Meter): Ratio {
  const ancestors = new Set(after[service]);
  for (const ancestor of ancestors) {
    for (const earlier of after[ancestor]) ancestors.add(earlier);
    meter.spend(10 + 3 * after[ancestor].length);
  }
  return ratio.product([problem.cost[service], ...Array.from(ancestors, (j) => problem.selectivity[j])]);
}
