/** The servers as tiers: one count for each distinct speed, fastest first. Nothing here lists single servers. */
import { type Fraction, logAdd, logOf, type Problem, type Ratio, ratio, type Team } from "@filterplan/model";

/** A team as a count for each of its tiers, fastest first. */
export type TierTeam = readonly { readonly tier: number; readonly count: number }[];

/** Whole speeds are used where their total is below this, so that every sum of them is an exact double. */
const MOST_WHOLE = 2n ** 40n;
const MOST_TABULATED = 1 << 14;
const MOST_TABLE_STEPS = 1e6;

/** A speed below this share of the fastest counts as this share. Teams that depend on it are judged exactly. */
export const LEAST_SPEED = 1e-200;

export class Platform {
  /** The index of the slowest tier. */
  readonly last: number;
  readonly exactSpeed: Fraction[] = [];
  readonly logSpeed: number[] = [];
  readonly count: number[] = [];
  /** Each tier's speed in units. */
  readonly speed: number[];
  /** The greatest common divisor of the speeds if they are `whole`, and otherwise the fastest speed. */
  readonly unit: Ratio;
  readonly logUnit: number;
  /** Whether every speed is a whole number of units. */
  readonly whole: boolean;
  /** The summed speed, in units, of each tier and the faster ones. */
  readonly capacity: number[];
  /** The number of servers in each tier and the faster ones. */
  readonly servers: number[];
  /** How far rounding can move a sum of speeds. */
  readonly slack: number;
  /** The summed speed of the k slowest servers, for k up to the number of services. */
  readonly slowestSum: number[] = [0];
  readonly tierOfPool: number[] = [];
  private readonly firstPool: number[] = [];
  /** For each small whole number, the least speed at or above it that some team has. */
  private readonly attainable: Int32Array;

  constructor(private readonly problem: Problem) {
    problem.pools.forEach(({ speed, logSpeed, count }, pool) => {
      if (pool === 0 || ratio.compare(speed, problem.pools[pool - 1].speed) !== 0) {
        this.exactSpeed.push(speed);
        this.logSpeed.push(logSpeed);
        this.count.push(0);
        this.firstPool.push(pool);
      }
      this.count[this.count.length - 1] += count;
      this.tierOfPool.push(this.count.length - 1);
    });
    this.last = this.count.length - 1;
    const divisor = commonDivisor(this.exactSpeed, this.count);
    this.whole = divisor !== undefined;
    this.unit = divisor ?? this.exactSpeed[0];
    this.logUnit = logOf(this.unit);
    this.speed = this.exactSpeed.map((speed, tier) =>
      divisor ? Number(unitsIn(speed, divisor)) : Math.max(LEAST_SPEED, Math.exp(this.logSpeed[tier] - this.logUnit)),
    );
    this.capacity = runningSums(this.count.map((count, tier) => count * this.speed[tier]));
    this.servers = runningSums(this.count);
    for (let tier = this.last, k = 0; k < problem.size; k++) {
      if (tier > 0 && k === this.servers[this.last] - this.servers[tier - 1]) tier--;
      this.slowestSum.push(this.slowestSum[k] + this.speed[tier]);
    }
    this.slack = this.whole ? 0 : this.total * 2 * Number.EPSILON * (problem.size + this.count.length);
    this.attainable = this.whole && this.last > 0 ? attainableSpeeds(this.speed, this.count) : new Int32Array(0);
  }

  /** The summed speed of all the servers, in units. */
  get total(): number {
    return this.capacity[this.last];
  }

  /** Whether there are so few servers, of unequal speeds, that their summed speed says little of what they can staff. */
  get isScarce(): boolean {
    return this.last > 0 && this.servers[this.last] <= 8 * this.problem.size;
  }

  /** A lower bound on the speed of any team that reaches `speed` with no server below the tier `floor`. */
  roundUp(speed: number, floor: number): number {
    const least = Math.max(speed, this.speed[floor]);
    if (!this.whole) return least;
    if (floor === 0) return Math.ceil(least / this.speed[0]) * this.speed[0];
    const whole = Math.ceil(least);
    return whole < this.attainable.length ? this.attainable[whole] : whole;
  }

  /** A lower bound on the size of any team that reaches `speed`. */
  fewestServers(speed: number): number {
    return Math.max(1, Math.ceil((speed - this.slack) / this.speed[0]));
  }

  logTeamSpeed(team: TierTeam): number {
    return team.reduce((log, { tier, count }) => logAdd(log, this.logSpeed[tier] + Math.log(count)), -Infinity);
  }

  tiersOf(team: Team): TierTeam {
    const counts = new Map<number, number>();
    for (const { pool, count } of team) {
      const tier = this.tierOfPool[pool];
      counts.set(tier, (counts.get(tier) ?? 0) + count);
    }
    return Array.from(counts, ([tier, count]) => ({ tier, count })).sort((a, b) => a.tier - b.tier);
  }

  /** Draws each team's servers from the pools of its tiers. */
  poolsOf(teams: readonly TierTeam[]): Team[] {
    const left = this.problem.pools.map(({ count }) => count);
    const nextPool = [...this.firstPool];
    return teams.map((team) => {
      const drawn: { pool: number; count: number }[] = [];
      for (const { tier, count } of team) {
        for (let wanted = count; wanted > 0; ) {
          const pool = nextPool[tier];
          const taken = Math.min(wanted, left[pool]);
          drawn.push({ pool, count: taken });
          wanted -= taken;
          left[pool] -= taken;
          if (left[pool] === 0) nextPool[tier]++;
        }
      }
      return drawn;
    });
  }
}

function unitsIn(speed: Ratio, unit: Ratio): bigint {
  return (speed.n * unit.d) / (speed.d * unit.n);
}

/** The greatest common divisor of the speeds, unless their total is too many times that. */
function commonDivisor(speeds: readonly Fraction[], counts: readonly number[]): Fraction | undefined {
  let divisor = speeds[0];
  for (const speed of speeds.slice(1)) {
    divisor = divisor.gcd(speed);
    if (unitsIn(speeds[0], divisor) > MOST_WHOLE) return undefined;
  }
  const total = speeds.reduce((sum, speed, tier) => sum + unitsIn(speed, divisor) * BigInt(counts[tier]), 0n);
  return total > MOST_WHOLE ? undefined : divisor;
}

function runningSums(terms: readonly number[]): number[] {
  const sums = [...terms];
  for (let i = 1; i < sums.length; i++) sums[i] += sums[i - 1];
  return sums;
}

/** Bounded subset sum. Past the last sum in the table, a number stands for itself. */
function attainableSpeeds(speeds: readonly number[], counts: readonly number[]): Int32Array {
  const total = speeds.reduce((sum, speed, tier) => sum + speed * counts[tier], 0);
  const size = Math.min(total + 1, MOST_TABULATED, Math.ceil(MOST_TABLE_STEPS / speeds.length));
  // How many more servers of the current tier can be added to each sum, or −1 if no team has that sum.
  const spare = new Int32Array(size).fill(-1);
  spare[0] = 0;
  speeds.forEach((speed, tier) => {
    for (let sum = 0; sum < size; sum++) {
      if (spare[sum] >= 0) spare[sum] = Math.min(counts[tier], size);
      else if (sum >= speed && spare[sum - speed] > 0) spare[sum] = spare[sum - speed] - 1;
    }
  });
  const attainable = new Int32Array(size);
  for (let sum = size - 1, next = size; sum >= 0; sum--) {
    if (spare[sum] >= 0) next = sum;
    attainable[sum] = next;
  }
  return attainable;
}
