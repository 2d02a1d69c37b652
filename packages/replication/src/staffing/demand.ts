/** What a service asks of the platform: its work over the period, as a speed. Close calls are settled exactly here. */
import { logOf, type Problem, type Ratio, ratio } from "@filterplan/model";
import { LEAST_SPEED, type Platform, type TierTeam } from "./platform.js";

/** A service whose ancestors are settled. Its work is its cost times its volume. */
export interface Job {
  readonly logWork: number;
  readonly exactWork: () => Ratio;
  /** The slowest tier that its team may draw on. It sets the service's share of the latency. */
  readonly floor: number;
}

/** A period to keep to. */
export interface PeriodLimit {
  readonly log: number;
  readonly exact: () => Ratio;
  /** Calls that are closer than this, relatively, are made in exact numbers. */
  readonly margin: number;
}

/** The speed that a team must reach, in the platform's units. */
export interface Demand {
  readonly floor: number;
  /** A team below this is too slow. */
  readonly low: number;
  /** A team at or above this is fast enough. With whole speeds it equals `low`. */
  readonly high: number;
  /** For the teams in between: the speed itself, not in units. */
  readonly exact?: () => Ratio;
}

/** Above any sum of speeds that are too small for a double to hold beside the fastest. */
const BLUR = LEAST_SPEED * 1e50;

/** The goal's bound on the period, which is kept exactly. */
export function periodBoundOf({ goal: { maxPeriod }, rounding }: Problem): PeriodLimit {
  return maxPeriod ? { log: logOf(maxPeriod), exact: () => maxPeriod, margin: 4 * rounding } : roughLimit(Infinity);
}

/** A period that the search has chosen, and that rounding may move a little. Infinity is no limit. */
export function roughLimit(log: number): PeriodLimit {
  const exact = (): Ratio => {
    const exponent = Math.floor(log / Math.LN2) - 52;
    const mantissa = BigInt(Math.round(Math.exp(log - exponent * Math.LN2)));
    return exponent < 0 ? { n: mantissa, d: 1n << BigInt(-exponent) } : ratio.of(mantissa << BigInt(exponent));
  };
  return { log, exact, margin: 0 };
}

/** The speed, in units, that does this work within the period. */
export function speedFor(platform: Platform, logWork: number, logPeriod: number): number {
  if (logWork === -Infinity) return 0;
  return Math.min(Math.exp(logWork - logPeriod - platform.logUnit), 1e30);
}

/** A demand that is known without doubt. */
export function plainDemand(platform: Platform, speed: number, floor: number): Demand {
  const low = platform.roundUp(speed, floor);
  return { floor, low, high: low };
}

/** The least and the most speed that a work may demand, for all that rounding can tell. */
export function speedRange(platform: Platform, logWork: number, { log, margin }: PeriodLimit): [number, number] {
  const speed = speedFor(platform, logWork, log);
  const blur = platform.whole || logWork - platform.logSpeed[platform.last] < log - margin ? 0 : BLUR;
  return [Math.max(0, speed * (1 - margin) - blur), speed * (1 + margin) + blur];
}

export function demandOf(platform: Platform, { logWork, exactWork, floor }: Job, limit: PeriodLimit): Demand {
  const fitsOneServer = logWork === -Infinity || logWork - platform.logSpeed[floor] < limit.log - limit.margin;
  const [least, most] = fitsOneServer ? [0, 0] : speedRange(platform, logWork, limit);
  if (fitsOneServer || least > 2 * platform.total) return plainDemand(platform, least, floor);
  const exact = (): Ratio => ratio.over(exactWork(), limit.exact());
  const [low, high] = [platform.roundUp(least, floor), platform.roundUp(most, floor)];
  if (low === high) return { floor, low, high };
  if (platform.whole) return plainDemand(platform, ceiling(ratio.over(exact(), platform.unit)), floor);
  return { floor, low, high, exact };
}

/** Whether any server at all meets the demand, so that no service could ask for less. */
export function isLeast(platform: Platform, { floor, high }: Demand): boolean {
  return floor === platform.last && high <= platform.speed[floor];
}

/**
 * The fewest servers of a tier that complete a team, whose speed so far is `speed` and is too low.
 * Any answer above `available` only says that there are too few.
 */
export function fewestToComplete(
  platform: Platform,
  demand: Demand,
  team: TierTeam,
  speed: number,
  tier: number,
  available: number,
): number {
  const count = (target: number): number => Math.max(1, Math.ceil((target - speed) / platform.speed[tier]));
  const least = count(demand.low);
  if (!demand.exact || least > available || least === count(demand.high)) return least;
  const { exactSpeed } = platform;
  const have = team.reduce(
    (sum, member) => ratio.plus(sum, ratio.times(exactSpeed[member.tier], ratio.of(member.count))),
    ratio.zero,
  );
  const need = demand.exact();
  const missing = { n: need.n * have.d - have.n * need.d, d: need.d * have.d };
  return Math.max(1, ceiling(ratio.over(missing, exactSpeed[tier])));
}

function ceiling({ n, d }: Ratio): number {
  return Number((n + d - 1n) / d);
}
