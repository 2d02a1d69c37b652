/** Lists the teams that are worth trying for one demand, as counts by tier. */
import type { Meter } from "@filterplan/model";
import { type Demand, fewestToComplete } from "./demand.js";
import type { Platform, TierTeam } from "./platform.js";

/** The most that a team may take. */
export interface Allowance {
  readonly speed: number;
  readonly servers: number;
}

/** A part of a team, and the counts to try for its next tier. */
interface Branch {
  readonly team: TierTeam;
  readonly speed: number;
  readonly servers: number;
  readonly tier: number;
  /** The free speed in the slower tiers, down to the floor. */
  readonly beyond: number;
  /** The count that completes the team. */
  readonly needed: number;
  readonly least: number;
  readonly most: number;
  readonly first: number;
  count: number;
}

/**
 * Every team of free servers that meets the demand and would not without its slowest server. Those that draw on the
 * tiers in proportion come first, since they leave the most choice to the other services. Yields nothing to pause.
 */
export function* minimalTeams(
  platform: Platform,
  demand: Demand,
  left: readonly number[],
  allowance: Allowance,
  meter: Meter,
): Generator<{ team: TierTeam; speed: number; servers: number } | undefined, void, void> {
  const stack: Branch[] = [];
  let [allFree, slowest] = [0, 0];
  for (let tier = 0; tier <= demand.floor; tier++) {
    allFree += left[tier] * platform.speed[tier];
    if (left[tier] > 0) slowest = platform.speed[tier];
  }
  meter.spend(demand.floor);

  const branch = (team: TierTeam, speed: number, servers: number, from: number, free: number): void => {
    const tier = nextFree(left, from, demand.floor);
    if (tier < 0) return;
    const each = platform.speed[tier];
    const missing = demand.low - speed;
    const room = allowance.servers - servers;
    // However the team is completed, it takes this many more servers, and none is below the slowest.
    const more = Math.max(1, Math.ceil((missing - platform.slack) / each));
    if (more > room || speed + more * slowest > allowance.speed) return;
    const beyond = free - left[tier] * each;
    const available = Math.min(left[tier], room, Math.floor((allowance.speed - speed) / each));
    const needed = fewestToComplete(platform, demand, team, speed, tier, available);
    const most = Math.min(needed, available);
    const least = tier === demand.floor ? needed : Math.max(0, Math.ceil((missing - beyond - platform.slack) / each));
    if (least > most) return;
    const first = Math.max(least, Math.min(most, Math.ceil((left[tier] * missing) / Math.max(free, each))));
    stack.push({ team, speed, servers, tier, beyond, needed, least, most, first, count: first });
  };

  /** If a slower free server would do for the last one, the two can swap: whoever has the slower one only gains. */
  const endsOnTooFastAServer = (team: TierTeam, speed: number, tier: number, count: number): boolean => {
    const slower = nextFree(left, tier + 1, demand.floor);
    if (slower < 0) return false;
    const rest = [...team, { tier, count: count - 1 }];
    return fewestToComplete(platform, demand, rest, speed + (count - 1) * platform.speed[tier], slower, 1) === 1;
  };

  branch([], 0, 0, 0, allFree);
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    const { tier, count } = top;
    if (count < top.first) top.count--;
    else top.count = count < top.most ? count + 1 : top.first - 1;
    if (top.count < top.least) stack.pop();
    const team = count > 0 ? [...top.team, { tier, count }] : top.team;
    const [speed, servers] = [top.speed + count * platform.speed[tier], top.servers + count];
    if (count < top.needed) branch(team, speed, servers, tier + 1, top.beyond);
    else if (!endsOnTooFastAServer(top.team, top.speed, tier, count)) yield { team, speed, servers };
    if (meter.spend(20 + (team.length >> 1))) yield;
  }
}

function nextFree(left: readonly number[], from: number, to: number): number {
  for (let tier = from; tier <= to; tier++) if (left[tier] > 0) return tier;
  return -1;
}
