/** What precedence alone says of the volume that can reach each service. O(n²) pairs. */
import type { Problem } from "@filterplan/model";

export interface Ancestry {
  /** The logarithm of its cost times the selectivities of the expanders that it requires. */
  readonly logGrownLoad: number;
  /** The logarithm of its load behind all that it requires, and the filters that can finish before it is ready. */
  readonly logReadyLoad: number;
  /** The other filters that it may wait for. They require all that it does, so they start no sooner than it is ready. */
  readonly siblings: readonly number[];
}

export function ancestryOf({ order, predecessors, logCost, logSelectivity, isFilter }: Problem): Ancestry[] {
  const bit = order.map((_, i) => 1n << BigInt(i));
  const required = bit.map(() => 0n);
  for (const i of order) for (const j of predecessors[i]) required[i] |= required[j] | bit[j];
  return required.map((own, i) => {
    let [logGrownLoad, logReadyLoad] = [logCost[i], logCost[i]];
    const siblings: number[] = [];
    for (const j of order) {
      if (own & bit[j]) {
        logGrownLoad += Math.max(logSelectivity[j], 0);
        logReadyLoad += logSelectivity[j];
      } else if (j !== i && isFilter[j] && !(required[j] & bit[i])) {
        if ((required[j] & own) === own) siblings.push(j);
        else logReadyLoad += logSelectivity[j];
      }
    }
    return { logGrownLoad, logReadyLoad, siblings };
  });
}
