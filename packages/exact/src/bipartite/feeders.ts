/**
 * The weighted matching of section 5.2.1: which filters should feed the expanders.
 *
 * Every service needs one of its `reach` fastest servers. A filter that feeds needs one of fewer, its `feedingReach`.
 * By Hall's theorem there is a matching exactly when, for each k, at most k services have a reach of at most k. So a
 * feeder takes one unit of slack at each k between its two reaches, and the best feeders are a packing of intervals.
 */
import { type Meter, type Ratio, ratio, type Steps } from "@filterplan/model";
import type { Ranking } from "../latency/state/ranking.js";
import { IntervalPacking, type Scale } from "./interval-packing.js";

/** A weight for each filter that rises as its selectivity falls, and adds up as selectivities multiply. */
export interface Weights<Weight> extends Scale<Weight> {
  readonly of: readonly Weight[];
}

/** −log σ in whole units, so that doubles add them exactly. `error` is the most by which that moves a log volume. */
export function roundedWeights({ logPass }: Ranking): Weights<number> & { error: number } {
  const unit = Math.max(1, -logPass.reduce((sum, log) => sum + log, 0)) / 2 ** 51;
  return {
    of: Array.from(logPass, (log) => Math.round(-log / unit)),
    error: unit * logPass.length,
    zero: 0,
    work: 1,
    plus: (a, b) => a + b,
    minus: (a, b) => a - b,
    less: (a, b) => a < b,
  };
}

/** The selectivities themselves. */
export function exactWeights({ problem, services }: Ranking): Weights<Ratio> {
  return {
    of: services.map((service) => problem.selectivity[service]),
    zero: ratio.one,
    work: 30,
    plus: ratio.times,
    minus: ratio.over,
    less: (a, b) => ratio.compare(a, b) > 0,
  };
}

/** The feeders that leave the least volume, or nothing if the services cannot be matched even with none. */
export function* bestFeeders<Weight>(
  { size, byPriority }: Ranking,
  reach: Int32Array,
  feedingReach: Int32Array,
  weights: Weights<Weight>,
  meter: Meter,
): Steps<number[] | undefined> {
  const slack = new Int32Array(size + 1);
  for (const servers of reach) slack[servers]--;
  for (let k = 1; k <= size; k++) slack[k] += slack[k - 1] + 1;
  if (slack.some((left) => left < 0)) return undefined;
  const packing = new IntervalPacking(slack, weights);
  const candidates = Array.from(byPriority).filter((filter) => feedingReach[filter] > 0);
  for (const filter of candidates) {
    const interval = { start: feedingReach[filter], end: reach[filter], weight: weights.of[filter] };
    if (!packing.addIfRoom(interval)) yield* packing.add(interval, meter);
    if (meter.spend(10 + (size >> 3))) yield;
  }
  return candidates.filter((_, k) => packing.packed[k]);
}
