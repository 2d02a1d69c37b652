/** Scores schedules without staffing them, by the share of the platform that they would take at a given period. */
import type { Meter, Steps } from "@filterplan/model";
import { plainDemand, speedFor } from "../staffing/demand.js";
import { staffGreedily } from "../staffing/greedy.js";
import type { Setting } from "../state/setting.js";
import type { Decoder } from "./decoder.js";
import type { Encoding } from "./encoding.js";

export interface Scored {
  readonly encoding: Encoding;
  /** The logarithm of the objective, give or take a constant. */
  readonly value: number;
  /** By what share each constraint seems to be broken. Below 0, it has room. */
  readonly violations: readonly number[];
  /** The largest of those, or 0. */
  readonly excess: number;
}

export function isBetter(a: Scored, b: Scored): boolean {
  return a.excess < b.excess || (a.excess === b.excess && a.value < b.value);
}

/** Whole teams make plateaus. This share of the work itself gives them a slope. */
const SLOPE = 0.05;
/** Stands for an infinite logarithm, so that scores can be subtracted. */
const HUGE = 1e9;

export class Evaluator {
  private readonly speedByFloor: Float64Array;
  private readonly serversByFloor: Float64Array;
  /** The speed that one unit of work demands. */
  private readonly rate: number;
  /** Whether the tiers are so small that most teams mix them. Otherwise a team counts as servers of its floor alone. */
  private readonly mixesTiers: boolean;

  constructor(
    private readonly setting: Setting,
    private readonly decoder: Decoder,
    logPeriod: number,
    private readonly logMaxLatency: number,
  ) {
    const { platform, problem } = setting;
    this.rate = speedFor(platform, decoder.logWorkUnit, logPeriod);
    this.speedByFloor = new Float64Array(platform.last + 1);
    this.serversByFloor = new Float64Array(platform.last + 1);
    this.mixesTiers = platform.isScarce && 2 * platform.servers[platform.last] < (platform.last + 1) * problem.size;
  }

  /** A score for which `isRejected` holds may be too kind: the costly part is then left out. */
  *score(encoding: Encoding, meter: Meter, isRejected?: (score: Scored) => boolean): Steps<Scored> {
    const { platform } = this.setting;
    const { work, floor } = this.decoder;
    yield* this.decoder.run(encoding, meter);
    meter.spend(40 + 2 * floor.length + 3 * platform.last);
    const optimistic = this.measure(encoding, 0);
    if (!this.mixesTiers || isRejected?.(optimistic)) return optimistic;
    const demands = Array.from(floor, (tier, i) => plainDemand(platform, this.rate * work[i], tier));
    const { shortfall } = yield* staffGreedily(platform, demands, meter);
    return shortfall > 0 ? this.measure(encoding, shortfall / platform.total + 1e-9) : optimistic;
  }

  /** A tier's load is the share of its speed, and that of the faster ones, that teams with floors among them take. */
  private measure(encoding: Encoding, shortfall: number): Scored {
    const { platform, problem, isTimed } = this.setting;
    const { speedByFloor, serversByFloor, decoder, mixesTiers } = this;
    let [work, crowding, speed, servers] = [0, 0, 0, 0];
    for (let i = 0; i < problem.size; i++) {
      const floor = decoder.floor[i];
      const own = Math.min(this.rate * decoder.work[i], HUGE ** 2);
      const each = platform.speed[floor];
      work += own;
      // For the period alone, every floor is the slowest tier, so any team may mix.
      speedByFloor[floor] +=
        mixesTiers || !isTimed ? platform.roundUp(own, floor) : each * (Math.ceil(own / each) || 1);
      serversByFloor[floor]++;
    }
    const loads = platform.capacity.map((capacity, tier) => {
      speed += speedByFloor[tier];
      servers += serversByFloor[tier];
      speedByFloor[tier] = serversByFloor[tier] = 0;
      crowding = Math.max(crowding, servers / platform.servers[tier]);
      return speed / capacity;
    });
    if (shortfall > 0) loads[platform.last] = Math.max(1, loads[platform.last]) + shortfall;
    const logLatency = Math.max(-HUGE, Math.min(decoder.logLatency, HUGE));
    const isPeriod = problem.goal.minimize === "period";
    const value = isPeriod ? Math.log(largest(loads) + (SLOPE * work) / platform.total) : logLatency;
    const violations = isPeriod
      ? [Math.max(-1, logLatency - Math.max(-HUGE, this.logMaxLatency))]
      : loads.map(Math.log);
    violations.push(crowding - 1);
    return { encoding, value, violations, excess: largest(violations) };
  }
}

function largest(values: readonly number[]): number {
  return values.reduce((a, b) => Math.max(a, b), 0);
}
