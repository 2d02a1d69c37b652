/**
 * Staffs a list of demands greedily, in O(n log n + tiers). It is exact for a single tier.
 *
 * Demands that fit the slowest free server take it. The others go by floor, fastest first, and then by decreasing
 * size. Each takes the fastest free servers, and ends on the slowest one that completes it.
 */
import type { Meter, Steps } from "@filterplan/model";
import { type Demand, fewestToComplete } from "./demand.js";
import type { Platform, TierTeam } from "./platform.js";

/** The teams, which are of use only if the speed that they lack is 0. */
export interface Attempt {
  readonly teams: TierTeam[];
  readonly shortfall: number;
}

export function* staffGreedily(platform: Platform, demands: readonly Demand[], meter: Meter): Steps<Attempt> {
  const free = new FreeServers(platform);
  const teams = new Array<TierTeam>(demands.length);
  const queue = demands.map((_, i) => i);
  if (platform.last > 0) queue.sort((a, b) => demands[a].floor - demands[b].floor || demands[b].low - demands[a].low);
  if (meter.spend(20 * demands.length + platform.last)) yield;
  while (queue.length > 0) {
    const { floor, high } = demands[queue[queue.length - 1]];
    const slowest = free.slowestFrom(platform.last);
    if (slowest < 0 || slowest > floor || high > platform.speed[slowest]) break;
    teams[queue.pop() as number] = [free.take(slowest, 1)];
  }
  let shortfall = 0;
  for (let place = 0; place < queue.length; place++) {
    const demand = demands[queue[place]];
    const { team, missing } = buildTeam(platform, free, demand, free.size - (queue.length - place - 1));
    teams[queue[place]] = team;
    shortfall += missing;
    if (meter.spend(15 * (team.length + 1))) yield;
  }
  return { teams, shortfall };
}

/** Takes at most `most` servers for one demand. */
function buildTeam(
  platform: Platform,
  free: FreeServers,
  demand: Demand,
  most: number,
): { team: TierTeam; missing: number } {
  const team: TierTeam[number][] = [];
  let [speed, room] = [0, most];
  const add = (tier: number, count: number): void => {
    team.push(free.take(tier, count));
    speed += count * platform.speed[tier];
    room -= count;
  };
  for (let tier = free.fastest(); tier <= demand.floor && room > 0; tier = free.fastest()) {
    const available = Math.min(free.left[tier], room);
    const needed = fewestToComplete(platform, demand, team, speed, tier, available);
    if (needed > available) {
      add(tier, available);
      continue;
    }
    const rest = demand.high - speed - (needed - 1) * platform.speed[tier];
    const lastTier = free.slowestFrom(slowestReaching(platform, rest, tier, demand.floor));
    if (lastTier > tier && needed > 1) add(tier, needed - 1);
    add(lastTier, lastTier > tier ? 1 : needed);
    return { team, missing: 0 };
  }
  return { team, missing: Math.max(demand.high - speed, Number.MIN_VALUE) };
}

/** The last tier in a range whose speed is at least `speed`, or the first of the range. */
function slowestReaching(platform: Platform, speed: number, from: number, to: number): number {
  let [low, high] = [from, to];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (platform.speed[middle] >= speed) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The free servers. */
class FreeServers {
  readonly left: number[];
  size: number;
  private first = 0;
  /** For an empty tier, a faster one to look at next. */
  private readonly faster: number[];

  constructor(platform: Platform) {
    this.left = [...platform.count];
    this.size = platform.servers[platform.last];
    this.faster = this.left.map((_, tier) => tier - 1);
  }

  take(tier: number, count: number): TierTeam[number] {
    this.left[tier] -= count;
    this.size -= count;
    return { tier, count };
  }

  /** The fastest tier with a free server, or one past the last. */
  fastest(): number {
    while (this.left[this.first] === 0) this.first++;
    return this.first;
  }

  /** The slowest tier with a free server among this one and the faster ones, or −1. */
  slowestFrom(tier: number): number {
    let found = tier;
    while (found >= 0 && this.left[found] === 0) found = this.faster[found];
    for (let empty = tier; empty > found; ) {
      const next = this.faster[empty];
      this.faster[empty] = found;
      empty = next;
    }
    return found;
  }
}
