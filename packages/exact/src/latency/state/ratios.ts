/**
 * The times cost / speed of every service on every server, compared exactly and never listed.
 *
 * A threshold is always one of these times, so it is named by its pair. Logarithms decide every comparison that they
 * can, and integers decide the rest.
 */
import { logOf, type Ratio, ratio } from "@filterplan/model";
import { CLOSE } from "../../shared/close-calls.js";

/** A service and a server, by rank. It stands for the time of the one on the other, at volume 1. */
export interface Pair {
  readonly service: number;
  readonly server: number;
}

/** For each entry of a sorted list, the index of the first entry that equals it. */
function classesOf(sorted: readonly Ratio[]): Int32Array {
  const classes = new Int32Array(sorted.length);
  for (let k = 1; k < sorted.length; k++)
    classes[k] = ratio.compare(sorted[k], sorted[k - 1]) === 0 ? classes[k - 1] : k;
  return classes;
}

export class Ratios {
  readonly logCost: Float64Array;
  readonly logSpeed: Float64Array;
  /** Services of one class cost the same, and servers of one class are as fast. */
  readonly costClass: Int32Array;
  readonly speedClass: Int32Array;

  /**
   * @param cost In increasing order.
   * @param speed In decreasing order.
   */
  constructor(
    readonly cost: readonly Ratio[],
    readonly speed: readonly Ratio[],
  ) {
    this.logCost = Float64Array.from(cost, (value) => logOf(value));
    this.logSpeed = Float64Array.from(speed, (value) => logOf(value));
    this.costClass = classesOf(cost);
    this.speedClass = classesOf(speed);
  }

  log({ service, server }: Pair): number {
    return this.logCost[service] - this.logSpeed[server];
  }

  exact({ service, server }: Pair): Ratio {
    return ratio.over(this.cost[service], this.speed[server]);
  }

  /** The sign of the time of `service` on `server`, less `threshold`. */
  compare(service: number, server: number, threshold: Pair): number {
    const difference = this.logCost[service] - this.logSpeed[server] - this.log(threshold);
    if (difference > CLOSE) return 1;
    if (difference < -CLOSE) return -1;
    const sameCost = this.costClass[service] === this.costClass[threshold.service];
    if (sameCost && this.speedClass[server] === this.speedClass[threshold.server]) return 0;
    return ratio.compare(this.exact({ service, server }), this.exact(threshold));
  }

  /**
   * Finds, for each service, how many servers run it within `threshold` (`reach`), and how many of those do so with
   * time to spare (`spare`). They are the fastest ones, and both counts fall as the cost rises. O(n).
   */
  fillReach(threshold: Pair, reach: Int32Array, spare?: Int32Array): void {
    const { speedClass, costClass } = this;
    let within = speedClass.length;
    let under = within;
    for (let service = 0; service < costClass.length; service++) {
      if (within > 0 && costClass[service] === service) {
        let sign = 1;
        while (within > 0) {
          sign = this.compare(service, within - 1, threshold);
          if (sign <= 0) break;
          within = speedClass[within - 1];
        }
        under = sign === 0 ? speedClass[within - 1] : within;
      }
      reach[service] = within;
      if (spare) spare[service] = under;
    }
  }
}
