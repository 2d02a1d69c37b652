/** Constructive heuristics for goals with both criteria, across the range from the least latency to the least period. */
import { logAdd, type Meter, type Steps } from "@filterplan/model";
import type { Setting } from "../state/setting.js";
import type { Decoder } from "./decoder.js";
import { type Encoding, encodeOrder } from "./encoding.js";
import { type Evaluator, isBetter, type Scored } from "./evaluator.js";
import { byCost } from "./orders.js";

/** The shares of the platform's speed, from the fastest server down, that seeds keep to. */
const SHARES = [1, 0.95, 0.75, 0.5, 0.2];
const BISECTIONS = 7;
/** The range of the logarithm of the weight of work against waiting. */
const LOG_WEIGHTS = [0, 7];
/** A service looks back over at most this many filters. */
const MOST_LOOKBACK = 60;

/** Hands `visit` the best encoding for each of a few orders and shares. */
export function* seeds(
  setting: Setting,
  decoder: Decoder,
  evaluator: Evaluator,
  leastWork: number[],
  meter: Meter,
  visit: (seed: Scored) => Steps<void>,
): Steps<void> {
  const { problem, platform, isChain } = setting;

  function* trial(order: number[], share: number, logWeight: number): Steps<Scored> {
    let encoding = encodeOrder(setting, order);
    for (let round = 0; round < 2; round++) {
      if (!isChain) encoding = listSchedule(setting, order, encoding.floor, logWeight);
      yield* decoder.run(encoding, meter);
      encoding = { ...encoding, floor: floorsByWork(setting, decoder.work, share) };
      meter.spend(problem.size * (60 + 4 * Math.min(problem.size, MOST_LOOKBACK)) + platform.last);
    }
    return yield* evaluator.score(encoding, meter);
  }

  for (const exponent of isChain ? [1] : [0, 1, 0.5]) {
    const order = exponent === 1 ? leastWork : byCost(setting, exponent);
    for (const share of platform.last > 0 ? SHARES : [1]) {
      // More weight gives less work and more latency. So the best lies where the other bound is only just met.
      const isPeriod = problem.goal.minimize === "period";
      let [low, high] = LOG_WEIGHTS;
      let best = yield* trial(order, share, isPeriod ? low : high);
      for (let step = 0; step < BISECTIONS && !isChain && best.excess === 0; step++) {
        const middle = (2 * low + high) / 3;
        const scored = yield* trial(order, share, middle);
        if (isBetter(scored, best)) best = scored;
        if (isPeriod === scored.excess > 0) high = middle;
        else low = middle;
      }
      yield* visit(best);
    }
  }
}

/** Each service in turn waits for as many of the earlier filters as gives the least start + weight × duration. */
function listSchedule(setting: Setting, order: number[], floor: Int32Array, logWeight: number): Encoding {
  const { size, logCost, logSelectivity, predecessors } = setting.problem;
  const time = new Float64Array(2 * size);
  const starts = [{ time: -Infinity, logVolume: 0 }];
  for (const i of order) {
    const ready = predecessors[i].reduce((latest, j) => Math.max(latest, time[size + j]), -Infinity);
    const logDuration = logCost[i] - setting.platform.logSpeed[floor[i]];
    let least = Infinity;
    for (const start of starts.slice(-MOST_LOOKBACK)) {
      const at = Math.max(ready, start.time);
      const score = logAdd(at, logWeight + logDuration + start.logVolume);
      if (score < least) [least, time[i], time[size + i]] = [score, at, logAdd(at, logDuration + start.logVolume)];
    }
    if (logSelectivity[i] >= 0) continue;
    const last = starts[starts.length - 1];
    starts.push({ time: Math.max(last.time, time[size + i]), logVolume: last.logVolume + logSelectivity[i] });
  }
  const events = [...encodeOrder(setting, order).events].sort((a, b) => time[a] - time[b] || 0);
  return { events: Int32Array.from(events), floor };
}

/** Shares out a part of the platform in proportion to the work, with the fastest servers for the most work. */
function floorsByWork({ platform }: Setting, work: Float64Array, share: number): Int32Array {
  const floor = new Int32Array(work.length);
  const rate = (share * platform.total) / work.reduce((sum, own) => sum + own);
  let [tier, speed] = [0, 0];
  [...work.keys()]
    .sort((a, b) => work[b] - work[a])
    .forEach((i, place) => {
      speed += rate * work[i];
      while (tier < platform.last && (speed > platform.capacity[tier] || place >= platform.servers[tier])) tier++;
      floor[i] = tier;
    });
  return floor;
}
