/**
 * Shares the servers out so that every demand is met, or proves that it cannot be done.
 *
 * With several tiers this is bin covering, which is NP-hard. Counting refutes most lists and the greedy rule staffs
 * most of the others. A backtracking search over minimal teams settles the rest.
 */
import type { Meter, Steps } from "@filterplan/model";
import { type Call, descend, recurse } from "../shared/recursion.js";
import type { Demand } from "./demand.js";
import { staffGreedily } from "./greedy.js";
import { type Allowance, minimalTeams } from "./minimal-teams.js";
import type { Platform, TierTeam } from "./platform.js";

const MOST_REMEMBERED_COUNTS = 2e6;

export function* staff(platform: Platform, demands: readonly Demand[], meter: Meter): Steps<TierTeam[] | undefined> {
  const spare = spareByFloor(platform, demands, meter);
  if (spare[0].speed < 0 || spare[0].servers < 0) return undefined;
  const { teams, shortfall } = yield* staffGreedily(platform, demands, meter);
  if (shortfall === 0) return teams;
  return platform.last === 0 ? undefined : yield* backtrack(platform, demands, spare, meter);
}

/**
 * The demands with a floor at or above a tier can only be met from that tier and the faster ones. So each tier limits
 * what the teams up to there can take beyond their least, in speed and in servers. Gives the tightest limit from each
 * tier on.
 */
function spareByFloor(platform: Platform, demands: readonly Demand[], meter: Meter): Allowance[] {
  const asked = platform.count.map(() => ({ speed: 0, servers: 0 }));
  for (const { floor, low } of demands) {
    asked[floor].speed += low;
    asked[floor].servers += platform.fewestServers(low);
  }
  let [speed, servers] = [0, 0];
  const spare = asked.map((own, tier) => {
    speed += own.speed;
    servers += own.servers;
    return { speed: platform.capacity[tier] + platform.slack - speed, servers: platform.servers[tier] - servers };
  });
  for (let tier = platform.last - 1; tier >= 0; tier--) {
    spare[tier].speed = Math.min(spare[tier].speed, spare[tier + 1].speed);
    spare[tier].servers = Math.min(spare[tier].servers, spare[tier + 1].servers);
  }
  meter.spend(2 * demands.length + 6 * spare.length);
  return spare;
}

function* backtrack(
  platform: Platform,
  demands: readonly Demand[],
  spare: readonly Allowance[],
  meter: Meter,
): Steps<TierTeam[] | undefined> {
  // The demands with the fewest teams to choose from go first: the large among few servers, and the small among many.
  const sign = platform.isScarce ? -1 : 1;
  const queue = demands
    .map((_, i) => i)
    .sort((a, b) => demands[a].floor - demands[b].floor || sign * (demands[a].low - demands[b].low));
  const left = [...platform.count];
  const teams = new Array<TierTeam>(demands.length);
  const failed = new Set<string>();

  /** `excess` is what the teams so far have taken beyond their least. */
  function* fill(place: number, excess: Allowance): Call<boolean> {
    if (place === queue.length) return true;
    const state = (): string => `${place} ${left}`;
    meter.spend(30 + 4 * left.length);
    if (failed.size > 0 && failed.has(state())) return false;
    const demand = demands[queue[place]];
    const fewest = platform.fewestServers(demand.low);
    const spareSpeed = spare[demand.floor].speed - excess.speed;
    const servers = fewest + spare[demand.floor].servers - excess.servers;
    // Teams that waste no more than their share of the spare speed are tried first.
    let tried = -Infinity;
    for (const waste of new Set([spareSpeed / (queue.length - place), spareSpeed])) {
      const allowance = { speed: demand.low + waste, servers };
      for (const choice of minimalTeams(platform, demand, left, allowance, meter)) {
        if (!choice) yield;
        if (!choice || choice.speed < tried) continue;
        teams[queue[place]] = choice.team;
        for (const { tier, count } of choice.team) left[tier] -= count;
        const speed = excess.speed + choice.speed - demand.low;
        if (yield* recurse(fill(place + 1, { speed, servers: excess.servers + choice.servers - fewest }))) return true;
        for (const { tier, count } of choice.team) left[tier] += count;
      }
      tried = allowance.speed - platform.slack;
    }
    if (failed.size * (left.length + 4) < MOST_REMEMBERED_COUNTS) failed.add(state());
    return false;
  }

  return (yield* descend(fill(0, { speed: 0, servers: 0 }))) ? teams : undefined;
}
