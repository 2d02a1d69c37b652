/** A plan as layers, in plain numbers. Each layer follows the filters of the one before. */
export class Layering {
  /** By layer: the cost over speed that its members should not exceed. */
  readonly cap: Float64Array;
  /** By layer: the product of its selectivities. */
  private readonly pass: Float64Array;

  constructor(
    private readonly selectivity: Float64Array,
    readonly layerOf: Int32Array,
    times: Float64Array,
  ) {
    this.pass = new Float64Array(1 + layerOf.reduce((a, b) => Math.max(a, b)));
    this.cap = this.longestBy(times);
    this.recount();
  }

  /** The latency if each layer takes as long as its cap. */
  latency(cap: Float64Array = this.cap): number {
    let latency = 0;
    for (let layer = cap.length - 1; layer >= 0; layer--) latency = cap[layer] + this.pass[layer] * latency;
    return latency;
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
