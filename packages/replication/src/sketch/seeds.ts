/** Sketches by rule for goals with both criteria, across the range from the least latency to the least period. */
import { logAdd, type Steps } from "@filterplan/model";
import type { Desk } from "../desk.js";
import { floorsByWork } from "./floors.js";
import { isBetter, type Judge, type Scored } from "./judge.js";
import { byCost } from "./orders.js";
import { MOST_PATIENCE, type Sketch } from "./sketch.js";
import type { Timeline } from "./timeline.js";

/** The shares of the platform's speed, from the fastest server down, that seeds keep to. 0 is one server a service. */
const SHARES = [0, 0.95, 0.75, 0.5, 1, 0.2];
const BISECTIONS = 6;
/** The bisection runs up to this logarithm of the patience. */
const LOG_LONG_PATIENCE = 8;

/** Hands `visit` the best sketch for each of a few orders and shares. The quickest to finish comes first. */
export function* seeds(
  { search, setting, periodBound }: Desk,
  timeline: Timeline,
  judge: Judge,
  leastWork: number[],
  visit: (seed: Scored) => Steps<void>,
): Steps<void> {
  const { problem, platform, isChain } = setting;
  const isPeriod = problem.goal.minimize === "period";
  const slowest = leastWork.map(() => platform.last);

  function* withFloors(sketch: Sketch, share: number): Steps<Sketch> {
    if (share === 1) return sketch;
    yield* timeline.run(sketch, search);
    const logWork = timeline.logWork.subarray(0, problem.size);
    const logSpeed = Math.log(share * platform.total) + platform.logUnit;
    const fitting = share === 0 ? Infinity : logWork.reduce((sum, log) => logAdd(sum, log)) - logSpeed;
    const floor = floorsByWork(platform, logWork, isPeriod ? fitting : periodBound.log);
    const last =
      isPeriod || share === 0 ? platform.last : platform.capacity.findIndex((sum) => sum >= share * platform.total);
    if (search.spend(40 * problem.size + platform.last)) yield;
    return { ...sketch, floor: floor.map((tier) => Math.min(tier, last)) };
  }

  /** More patience gives less work and more latency. So the best lies where the other bound is only just met. */
  function* withBestPatience(order: number[], share: number): Steps<Scored> {
    let floor = slowest;
    function* trial(patience: number): Steps<Scored> {
      const sketch = yield* withFloors({ order, floor, patience: order.map(() => patience) }, share);
      floor = sketch.floor;
      return { sketch, ...(yield* judge.score(sketch, search)) };
    }
    let best = yield* trial(isPeriod ? 1 : MOST_PATIENCE);
    if (isChain || best.excess > 0) return best;
    for (let [low, high, step] = [0, LOG_LONG_PATIENCE, 0]; step <= BISECTIONS && low < high; step++) {
      const middle = step === 0 && !isPeriod ? 0 : (3 * low + 2 * high) / 5;
      const scored = yield* trial(Math.exp(middle));
      if (isBetter(scored, best)) best = scored;
      const isTooPatient = isPeriod ? scored.excess > 0 : scored.excess === 0;
      if (isTooPatient) high = middle;
      else low = middle;
    }
    return best;
  }

  for (const weight of isChain ? [1] : [0, 1, 0.5]) {
    const order = weight === 1 ? leastWork : byCost(setting, weight);
    if (search.spend(60 * problem.size)) yield;
    for (const share of platform.last > 0 ? SHARES : [1]) yield* visit(yield* withBestPatience(order, share));
  }
}
