/**
 * Branching at a boundary: which pair is the next layer's bottleneck, and so sets its threshold.
 *
 * There are O(n²) pairs, and few are ever needed. They are handed out in batches, the most promising first.
 */
import type { Meter, Steps } from "@filterplan/model";
import { CLOSE } from "../../shared/close-calls.js";
import type { Staircase } from "../bounds/staircase.js";
import type { Bottleneck } from "../state/node.js";
import { FREE, type Prefix } from "../state/prefix.js";
import type { Pair } from "../state/ratios.js";

const BATCH = 16;

/** Which bottlenecks are wanted. */
interface Wants {
  /** Those over the last threshold, since thresholds rise from layer to layer. */
  readonly previous: Pair | undefined;
  /** Those after the last that was handed out. */
  readonly tried: Bottleneck | undefined;
  /** Those that can keep the bound on the period. */
  readonly logHighest: number;
  readonly admits: ((bottleneck: Pair) => boolean) | undefined;
}

function compareBottlenecks(a: Bottleneck, b: Bottleneck): number {
  return a.value - b.value || a.service - b.service || a.server - b.server;
}

export class Bottlenecks {
  private readonly classTaken: Uint8Array;

  constructor(private readonly prefix: Prefix) {
    this.classTaken = new Uint8Array(prefix.ranking.size);
  }

  /**
   * The best bottlenecks that are wanted, in order, and whether there may be more. A bottleneck's value is its threshold plus
   * the cheapest path from the point under it, in the staircase's unit. Values over `ceiling` are left out.
   *
   * Thresholds stay under the one that would hold the whole remainder.
   */
  *next(
    staircase: Staircase,
    wants: Wants,
    ceiling: number,
    meter: Meter,
  ): Steps<{ batch: Bottleneck[]; more: boolean }> {
    const batch: Bottleneck[] = [];
    const servers = this.slowestOfEachSpeed();
    let limit = ceiling;
    let more = false;
    for (const service of this.strongestOfEachCost()) {
      const work = this.collect(service, servers, staircase, wants, limit, batch);
      if (batch.length > 2 * BATCH) {
        batch.sort(compareBottlenecks).length = BATCH;
        limit = batch[BATCH - 1].value;
        more = true;
      }
      if (meter.spend(work)) yield;
    }
    batch.sort(compareBottlenecks);
    if (more) batch.length = BATCH;
    return { batch, more };
  }

  private collect(
    service: number,
    servers: readonly number[],
    staircase: Staircase,
    { previous, tried, logHighest, admits }: Wants,
    limit: number,
    batch: Bottleneck[],
  ): number {
    const { ratios } = this.prefix.ranking;
    const { logTime, toGo } = staircase;
    const last = staircase.size - 1;
    let point = 0;
    let work = 1;
    for (const server of servers) {
      const logThreshold = ratios.logCost[service] - ratios.logSpeed[server];
      if (logThreshold > Math.min(logTime[last] + CLOSE, logHighest)) break;
      work += 2;
      while (point < last && logTime[point + 1] <= logThreshold + CLOSE) point++;
      if (toGo[point] > limit || (previous && ratios.compare(service, server, previous) <= 0)) continue;
      const threshold = staircase.inUnits(logThreshold);
      if (threshold > limit) break;
      const value = threshold + toGo[point];
      if (value > limit) continue;
      const bottleneck = { service, server, value };
      if (tried && compareBottlenecks(bottleneck, tried) <= 0) continue;
      work += 8;
      if (!admits || admits(bottleneck)) batch.push(bottleneck);
    }
    return work + (point >> 2);
  }

  /** Safe because a filter can swap places with a later, stronger one of the same cost. */
  private strongestOfEachCost(): number[] {
    const { ranking, serviceState } = this.prefix;
    const taken = this.classTaken.fill(0);
    const services: number[] = [];
    for (const service of ranking.byPriority) {
      const costClass = ranking.ratios.costClass[service];
      if (serviceState[service] !== FREE || taken[costClass]) continue;
      taken[costClass] = 1;
      services.push(service);
    }
    return services;
  }

  /** Safe because servers of one speed are interchangeable. They are always taken from the last. */
  private slowestOfEachSpeed(): number[] {
    const { ranking, servers, size } = this.prefix;
    const { speedClass } = ranking.ratios;
    const distinct: number[] = [];
    for (let k = 0; k < size; k++) {
      if (k === size - 1 || speedClass[servers[k]] !== speedClass[servers[k + 1]]) distinct.push(servers[k]);
    }
    return distinct;
  }
}
