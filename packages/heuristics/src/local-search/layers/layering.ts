/** The penalty for each unit of time that a layer takes over the period: at first, at least and at most. */
const FIRST_PENALTY = 3;
const LEAST_PENALTY = 1;
const MOST_PENALTY = 1000;

/** A plan as layers, in plain numbers. Each layer follows the filters of the one before. */
export class Layering {
  /** By layer: the cost over speed that its members should not exceed. */
  readonly cap: Float64Array;
  /** By layer: the product of its selectivities. */
  private readonly pass: Float64Array;
  private readonly penalty: Float64Array;

  constructor(
    private readonly selectivity: Float64Array,
    readonly layerOf: Int32Array,
    times: Float64Array,
    private readonly period: number,
  ) {
    this.pass = new Float64Array(1 + layerOf.reduce((a, b) => Math.max(a, b)));
    this.penalty = this.pass.map(() => FIRST_PENALTY);
    this.cap = this.longestBy(times);
    this.recount();
  }

  /** The latency if each layer takes as long as its cap, plus the penalties. */
  latency(cap: Float64Array = this.cap): number {
    const { pass, penalty, period } = this;
    let latency = 0;
    for (let layer = 0, volume = 1; layer < cap.length; volume *= pass[layer++]) {
      const time = volume * cap[layer];
      latency += time > period ? time + penalty[layer] * (time - period) : time;
    }
    return latency;
  }

  /** The time of the slowest layer at these caps. */
  longestTime(cap: Float64Array): number {
    return cap.reduceRight((longest, own, layer) => Math.max(own, this.pass[layer] * longest), 0);
  }

  /** Multiplies the penalty of each layer that is over the period by `growth`, and the others' by `decay`. */
  reweigh(growth: number, decay: number): void {
    const { cap, pass, penalty, period } = this;
    for (let layer = 0, volume = 1; layer < cap.length; volume *= pass[layer++]) {
      const factor = volume * cap[layer] > period ? growth : decay;
      penalty[layer] = Math.max(LEAST_PENALTY, Math.min(MOST_PENALTY, factor * penalty[layer]));
    }
  }

  /** By layer: the longest of its members' times. */
  longestBy(times: Float64Array): Float64Array {
    const { layerOf } = this;
    const longest = new Float64Array(this.pass.length);
    for (let service = 0; service < times.length; service++) {
      if (times[service] > longest[layerOf[service]]) longest[layerOf[service]] = times[service];
    }
    return longest;
  }

  move(service: number, to: number): void {
    this.pass[this.layerOf[service]] /= this.selectivity[service];
    this.pass[to] *= this.selectivity[service];
    this.layerOf[service] = to;
  }

  /** Clears the rounding that the running products have gathered. */
  recount(): void {
    const { pass, layerOf, selectivity } = this;
    pass.fill(1);
    for (let service = 0; service < layerOf.length; service++) pass[layerOf[service]] *= selectivity[service];
  }
}
