/** A multiplier for each instant that never rises with time. Instants are levels, so the same ones serve every target. */
export class TimeMultipliers {
  /** The multiplier of each cell, and 0 for the time after the last. */
  private readonly rates: Float64Array;
  private readonly before: Float64Array;

  /** Cell `c` lasts from `edges[c]` to `edges[c + 1]`. Rates are forced into 0..1 and into decreasing order. */
  constructor(
    private readonly edges: readonly number[],
    rates: ArrayLike<number>,
  ) {
    const cells = edges.length - 1;
    this.rates = new Float64Array(cells + 1);
    this.before = new Float64Array(cells + 1);
    for (let cell = cells - 1; cell >= 0; cell--)
      this.rates[cell] = Math.max(this.rates[cell + 1], Math.min(1, rates[cell]));
    for (let cell = 0; cell < cells; cell++) {
      this.before[cell + 1] = this.before[cell] + this.rates[cell] * (edges[cell + 1] - edges[cell]);
    }
  }

  /** The integral from the first edge to this level. Earlier time has the first rate. */
  integral(level: number): number {
    const cell = this.cellOf(level);
    return this.before[cell] + (level - this.edges[cell]) * this.rates[cell];
  }

  /** The rate around a level, with each step spread over the two cells that it parts. */
  smoothRate(level: number): number {
    const { edges, rates } = this;
    const cell = this.cellOf(level);
    if (cell === edges.length - 1) return 0;
    const share = Math.max(0, level - edges[cell]) / (edges[cell + 1] - edges[cell]);
    const left = cell === 0 ? rates[0] : (rates[cell - 1] + rates[cell]) / 2;
    return left + share * ((rates[cell] + rates[cell + 1]) / 2 - left);
  }

  private cellOf(level: number): number {
    let low = 0;
    for (let high = this.edges.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (this.edges[middle] <= level) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** How many points are sampled for each cell, to place the edges. */
const SAMPLES = 6;
/** The share of the cells that follow the previous multipliers. */
const FOCUS = 0.7;

/**
 * The edges of `cells` cells from one level to another. The multiplier falls where time is scarce, so most cells go where
 * the previous one fell. The others are spread evenly.
 */
export function placeEdges(from: number, to: number, cells: number, previous: TimeMultipliers | undefined): number[] {
  const fall = previous === undefined ? 0 : previous.smoothRate(from) - previous.smoothRate(to);
  const samples = SAMPLES * cells;
  const edges = [from];
  let reached = 0;
  for (let sample = 1; sample <= samples; sample++) {
    const even = sample / samples;
    const level = from + even * (to - from);
    const fallen =
      previous !== undefined && fall > 1e-6 ? (previous.smoothRate(from) - previous.smoothRate(level)) / fall : even;
    const count = cells * (FOCUS * fallen + (1 - FOCUS) * even);
    if (sample === samples || count >= reached + 1 - 1e-9) {
      edges.push(level);
      reached = Math.floor(count + 1e-9);
    }
  }
  return edges;
}
