/** Ranges of the times that some services can take, which are halved without being listed. */
import type { Pair, Ratios } from "./ratios.js";

/** Both ends are included. */
export interface Range {
  readonly low: Pair;
  readonly high: Pair;
}

export class Thresholds {
  private readonly reach: Int32Array;

  /** @param services By increasing cost. At least one. */
  constructor(
    private readonly ratios: Ratios,
    private readonly services: readonly number[],
  ) {
    this.reach = new Int32Array(ratios.cost.length);
  }

  whole(): Range {
    const { services, ratios } = this;
    return {
      low: { service: services[0], server: 0 },
      high: { service: services[services.length - 1], server: ratios.speed.length - 1 },
    };
  }

  /** Two ranges that share out the times of one that holds more than one time. O(n). */
  halve({ low, high }: Range): [Range, Range] {
    const { ratios } = this;
    const middle = this.lastUpTo((ratios.log(low) + ratios.log(high)) / 2, low);
    const split = this.isBelow(middle, high) && this.isBelow(low, middle) ? middle : low;
    return [
      { low, high: split },
      { low: this.firstAbove(split, high), high },
    ];
  }

  isBelow(a: Pair, b: Pair): boolean {
    return this.ratios.compare(a.service, a.server, b) < 0;
  }

  private lastUpTo(logTime: number, low: Pair): Pair {
    const { ratios } = this;
    let last = low;
    let server = ratios.speed.length - 1;
    for (const service of this.services) {
      while (server >= 0 && ratios.logCost[service] - ratios.logSpeed[server] > logTime) server--;
      if (server >= 0 && ratios.log({ service, server }) > ratios.log(last)) last = { service, server };
    }
    return last;
  }

  private firstAbove(time: Pair, high: Pair): Pair {
    this.ratios.fillReach(time, this.reach);
    let first = high;
    for (const service of this.services) {
      const pair = { service, server: this.reach[service] };
      if (pair.server < this.reach.length && this.isBelow(pair, first)) first = pair;
    }
    return first;
  }
}
