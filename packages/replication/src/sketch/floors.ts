/** Floors that suit the latency: the more work a service has, the faster its servers. */
import { speedFor } from "../staffing/demand.js";
import type { Platform } from "../staffing/platform.js";

/** Hands out the servers from the fastest down, to keep to a period, and notes the tier on which each team ends. */
export function floorsByWork(platform: Platform, logWork: Float64Array, logPeriod: number): number[] {
  const floor = new Array<number>(logWork.length).fill(platform.last);
  const byWork = floor.map((_, i) => i).sort((a, b) => logWork[b] - logWork[a] || 0);
  let [tier, left] = [0, platform.count[0]];
  for (const i of byWork) {
    let missing = Math.max(speedFor(platform, logWork[i], logPeriod), Number.MIN_VALUE);
    while (missing > 0) {
      if (left === 0 && tier === platform.last) return floor;
      if (left === 0) left = platform.count[++tier];
      const taken = Math.min(left, Math.max(1, Math.ceil(missing / platform.speed[tier])));
      left -= taken;
      missing -= taken * platform.speed[tier];
    }
    floor[i] = tier;
  }
  return floor;
}
