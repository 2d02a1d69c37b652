/** Scores schedules without staffing them, by the share of the platform that they would take at a given period. */
import type { Meter, Steps } from "@filterplan/model";
import { plainDemand, speedFor } from "../staffing/demand.js";
import { staffGreedily } from "../staffing/greedy.js";
import type { Setting } from "../state/setting.js";
import type { Decoder } from "./decoder.js";
import type { Encoding } from "./encoding.js";

/** Both are logarithms. `excess` is how far the encoding seems to be over the bound on the other criterion. */
export interface Scored {
  readonly encoding: Encoding;
  readonly value: number;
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

  constructor(
    private readonly setting: Setting,
    private readonly decoder: Decoder,
    logPeriod: number,
    private readonly logMaxLatency: number,
  ) {
    this.rate = speedFor(setting.platform, decoder.logWorkUnit, logPeriod);
    this.speedByFloor = new Float64Array(setting.platform.last + 1);
    this.serversByFloor = new Float64Array(setting.platform.last + 1);
  }

  /** A score for which `isRejected` holds may be too kind: the costly part is then left out. */
  *score(
    encoding: Encoding,
    meter: Meter,
    isRejected?: (score: Scored) => boolean,
    isLeading?: (score: Scored) => boolean,
  ): Steps<Scored> {
    const { platform } = this.setting;
    const { work, floor } = this.decoder;
    yield* this.decoder.run(encoding, meter);
    meter.spend(40 + 2 * floor.length + platform.last);
    const optimistic = this.measure(encoding, 0);
    if (!platform.isScarce || isRejected?.(optimistic) || (platform.last < 3 && !isLeading?.(optimistic)))
      return optimistic;
    const demands = Array.from(floor, (tier, i) => plainDemand(platform, this.rate * work[i], tier));
    const { shortfall } = yield* staffGreedily(platform, demands, meter);
    return shortfall > 0 ? this.measure(encoding, shortfall / platform.total + 1e-9) : optimistic;
  }

  /** The load is the largest share, over the tiers from the fastest down to each, of their speed or their number. */
  private measure(encoding: Encoding, shortfall: number): Scored {
    const { platform, problem } = this.setting;
    const { speedByFloor, serversByFloor, decoder } = this;
    let [load, work, crowding, speed, servers] = [0, 0, 0, 0, 0];
    for (let i = 0; i < problem.size; i++) {
      const [own, floor] = [Math.min(this.rate * decoder.work[i], HUGE ** 2), decoder.floor[i]];
      work += own;
      speedByFloor[floor] += platform.roundUp(own, floor);
      serversByFloor[floor]++;
    }
    for (let tier = 0; tier <= platform.last; tier++) {
      speed += speedByFloor[tier];
      servers += serversByFloor[tier];
      speedByFloor[tier] = serversByFloor[tier] = 0;
      load = Math.max(load, speed / platform.capacity[tier]);
      crowding = Math.max(crowding, servers / platform.servers[tier]);
    }
    if (shortfall > 0) load = Math.max(1, load) + shortfall;
    if (problem.goal.minimize === "latency") {
      const value = Math.max(-HUGE, Math.min(decoder.logLatency, HUGE));
      return { encoding, value, excess: Math.log(Math.max(1, load, crowding)) };
    }
    const lateness = decoder.logLatency > this.logMaxLatency ? decoder.logLatency - this.logMaxLatency : 0;
    const excess = Math.min(lateness, HUGE) + Math.log(Math.max(1, crowding));
    return { encoding, value: Math.log(load + (SLOPE * work) / platform.total), excess };
  }
}
