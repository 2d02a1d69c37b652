import { type Decoder, MOST_WORK } from "./decoder.js";
import type { Evaluation } from "./evaluation.js";
import { SortedTimes } from "./sorted-times.js";

/**
 * Algorithm 3 in doubles. A service that no prefix brings under the target takes the longest one.
 * The figures of each prefix are kept, so decoding resumes at the first place that a move changed.
 */
export class IndependentDecoder implements Decoder {
  readonly order: Int32Array;
  active = 0;
  work = 0;

  private readonly sorted: SortedTimes;
  /** Entry k of each is for the first k places. */
  private readonly volume: Float64Array;
  private readonly finish: Float64Array;
  private readonly period: Float64Array;
  private readonly shortfall: Float64Array;
  /** The prefix that the last of them follows. No later service is better off with a shorter one. */
  private readonly follows: Int32Array;

  constructor(private readonly selectivity: Float64Array) {
    const size = selectivity.length;
    this.sorted = new SortedTimes(size);
    this.order = this.sorted.order;
    this.volume = new Float64Array(size + 1).fill(1);
    this.finish = new Float64Array(size + 1);
    this.period = new Float64Array(size + 1);
    this.shortfall = new Float64Array(size + 1);
    this.follows = new Int32Array(size + 1);
  }

  load(times: Float64Array): void {
    this.sorted.load(times);
    this.work += 4 * times.length;
  }

  set(service: number, time: number): void {
    this.work += 1 + (this.sorted.set(service, time) >> 2);
  }

  decode(evaluation: Evaluation): boolean {
    const { sorted, order, volume, finish, follows } = this;
    const size = order.length;
    const giveUpAt = this.work + MOST_WORK;
    let place = sorted.unchanged;
    evaluation.resume(this.period[place], finish[place], this.shortfall[place]);
    for (; place < size && !evaluation.canIgnore(volume[place] * sorted.time[size - 1]); place++) {
      const time = sorted.time[place];
      let from = follows[place];
      while (from < place && volume[from] * time > evaluation.target) from++;
      let best = place;
      let earliest = finish[place] + volume[place] * time;
      for (let prefix = place - 1; prefix >= from; prefix--) {
        const candidate = finish[prefix] + volume[prefix] * time;
        if (candidate < earliest) {
          earliest = candidate;
          best = prefix;
        }
      }
      this.work += 2 + ((place - from) >> 2);
      if (!evaluation.add(volume[best] * time, earliest) || this.work > giveUpAt) return false;
      follows[place + 1] = best;
      volume[place + 1] = volume[place] * Math.min(1, this.selectivity[order[place]]);
      finish[place + 1] = evaluation.latency;
      this.period[place + 1] = evaluation.period;
      this.shortfall[place + 1] = evaluation.shortfall;
      sorted.unchanged = place + 1;
    }
    this.active = place;
    return true;
  }
}
