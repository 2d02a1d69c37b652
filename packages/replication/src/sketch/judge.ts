/** Scores sketches without staffing them, by the share of the platform that they would take at a given period. */
import { boundOn, logOf, type Meter, type Steps } from "@filterplan/model";
import type { Setting } from "../setting.js";
import { plainDemand, speedFor } from "../staffing/demand.js";
import { staffGreedily } from "../staffing/greedy.js";
import type { Sketch } from "./sketch.js";
import type { Timeline } from "./timeline.js";

/** Both are logarithms. `excess` is how far the sketch seems to be over the bound on the other criterion. */
export interface Score {
  readonly value: number;
  readonly excess: number;
}

export interface Scored extends Score {
  readonly sketch: Sketch;
}

export function isBetter(a: Score, b: Score): boolean {
  return a.excess < b.excess || (a.excess === b.excess && a.value < b.value);
}

/** Whole teams make plateaus. This share of the work itself gives them a slope. */
const SLOPE = 0.05;
/** Stands for an infinite logarithm, so that scores can be subtracted. */
const HUGE = 1e9;

export class Judge {
  private readonly speedByFloor: Float64Array;
  private readonly serversByFloor: Float64Array;
  private readonly logMaxLatency: number;

  /** @param caution - How far inside the other criterion's bound a sketch must be, as a logarithm. */
  constructor(
    private readonly setting: Setting,
    private readonly timeline: Timeline,
    private readonly logPeriod: number,
    private readonly caution: number,
  ) {
    const bound = boundOn(setting.problem.goal, "latency");
    this.logMaxLatency = bound ? logOf(bound) - caution : Infinity;
    this.speedByFloor = new Float64Array(setting.platform.last + 1);
    this.serversByFloor = new Float64Array(setting.platform.last + 1);
  }

  /** A score for which `isHopeless` holds may be too kind: the costly part is then left out. */
  *score(sketch: Sketch, meter: Meter, isHopeless: (score: Score) => boolean = () => false): Steps<Score> {
    const { platform } = this.setting;
    yield* this.timeline.run(sketch, meter);
    const { load, work, crowding } = this.measure(sketch, meter);
    const hopeful = this.scoreOf(load, work, crowding);
    if (!platform.isScarce || isHopeless(hopeful)) return hopeful;
    const demands = sketch.floor.map((floor, i) => plainDemand(platform, this.speedOf(i), floor));
    const { shortfall } = yield* staffGreedily(platform, demands, meter);
    return shortfall > 0
      ? this.scoreOf(Math.max(1, load) + shortfall / platform.total + 1e-9, work, crowding)
      : hopeful;
  }

  private speedOf(service: number): number {
    const { platform, problem } = this.setting;
    const logPeriod = this.logPeriod - (problem.goal.minimize === "latency" ? this.caution : 0);
    return speedFor(platform, this.timeline.logWork[service], logPeriod);
  }

  /** The largest shares, over the tiers from the fastest down to each, of their speed and of their number. */
  private measure({ floor }: Sketch, meter: Meter): { load: number; work: number; crowding: number } {
    const { platform } = this.setting;
    const { speedByFloor, serversByFloor } = this;
    let [load, work, crowding, speed, servers] = [0, 0, 0, 0, 0];
    speedByFloor.fill(0);
    serversByFloor.fill(0);
    for (let i = 0; i < floor.length; i++) {
      const own = this.speedOf(i);
      work += own;
      speedByFloor[floor[i]] += platform.roundUp(own, floor[i]);
      serversByFloor[floor[i]]++;
    }
    for (let tier = 0; tier <= platform.last; tier++) {
      speed += speedByFloor[tier];
      servers += serversByFloor[tier];
      load = Math.max(load, speed / platform.capacity[tier]);
      crowding = Math.max(crowding, servers / platform.servers[tier]);
    }
    meter.spend(150 + 5 * floor.length + platform.last);
    return { load, work: work / platform.total, crowding };
  }

  private scoreOf(load: number, work: number, crowding: number): Score {
    const { logLatency } = this.timeline;
    const over = (log: number): number => (log > 0 ? Math.min(log, HUGE) : 0);
    if (this.setting.problem.goal.minimize === "latency") {
      return { value: Math.max(-HUGE, Math.min(logLatency, HUGE)), excess: over(Math.log(Math.max(load, crowding))) };
    }
    const excess = over(logLatency - this.logMaxLatency) + over(Math.log(crowding));
    return { value: Math.log(load + SLOPE * work), excess };
  }
}
