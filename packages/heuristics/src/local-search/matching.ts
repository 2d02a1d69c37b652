/** The most steps in one run of changes, so that the search can always pause in time. */
const MOST_STEPS = 1_000_000;
/** The weight of a rank stays between 1 and this. */
const MOST_WEIGHT = 1000;

/**
 * Services matched to servers by rank: the greatest need gets the fastest server. Of all matchings,
 * this one has the least largest need over speed, the least sum of them, and the least shortfall.
 *
 * Needs and speeds are logarithms. Changing a need costs one step for each service that it overtakes,
 * and a run of changes can be taken back in as many steps.
 */
export class Matching {
  /** By service. */
  readonly rankOf: Int32Array;
  /** By rank. */
  readonly need: Float64Array;
  /** By rank: the service. */
  readonly holder: Int32Array;
  /** The sum, over the ranks, of how far the need is above the speed plus the allowance, times a weight. */
  shortfall = 0;
  /** Steps taken so far. */
  steps = 0;
  /** Whether the run of changes grew too long and was cut short. It must then be undone. */
  gaveUp = false;

  private readonly limit: Float64Array;
  private readonly weight: Float64Array;
  private readonly saved: { readonly need: Float64Array; readonly holder: Int32Array; readonly is: Uint8Array };
  private readonly touched: Int32Array;
  private touchedCount = 0;
  private stepsBefore = 0;

  constructor(private readonly speed: Float64Array) {
    const size = speed.length;
    this.rankOf = new Int32Array(size);
    this.need = new Float64Array(size);
    this.holder = Int32Array.from(speed.keys());
    this.limit = new Float64Array(size);
    this.weight = new Float64Array(size);
    this.saved = { need: new Float64Array(size), holder: new Int32Array(size), is: new Uint8Array(size) };
    this.touched = new Int32Array(size);
  }

  /** Starts afresh from needs by service, with the same weight at every rank. */
  load(needs: Float64Array, weight: number = 1): void {
    this.holder.sort((a, b) => needs[b] - needs[a]);
    this.holder.forEach((service, rank) => {
      this.rankOf[service] = rank;
      this.need[rank] = needs[service];
    });
    this.weight.fill(weight);
    this.saved.need.set(this.need);
    this.saved.holder.set(this.holder);
  }

  /** Sets how far a need may be above its speed at no penalty. */
  allow(allowance: number): void {
    const { need, limit, speed } = this;
    let shortfall = 0;
    for (let rank = 0; rank < need.length; rank++) {
      limit[rank] = speed[rank] + Math.min(allowance, Number.MAX_VALUE / 4);
      if (need[rank] > limit[rank]) shortfall += this.weight[rank] * (need[rank] - limit[rank]);
    }
    this.shortfall = shortfall;
  }

  /** Multiplies the weight of each rank that falls short by `growth`, and moves the others back towards 1 by `decay`. */
  reweigh(growth: number, decay: number): void {
    const { need, limit, weight } = this;
    let shortfall = 0;
    for (let rank = 0; rank < need.length; rank++) {
      const short = need[rank] - limit[rank];
      weight[rank] = short > 0 ? Math.min(MOST_WEIGHT, weight[rank] * growth) : Math.max(1, weight[rank] * decay);
      if (short > 0) shortfall += weight[rank] * short;
    }
    this.shortfall = shortfall;
  }

  /** Changes a need, until `undo` or `keep`. */
  set(service: number, value: number): void {
    const { need, holder, rankOf } = this;
    let rank = rankOf[service];
    if (need[rank] === value || this.gaveUp) return;
    if (this.touchedCount === 0) this.stepsBefore = this.steps;
    const step = value > need[rank] ? -1 : 1;
    const end = step < 0 ? 0 : need.length - 1;
    for (; rank !== end && (need[rank + step] - value) * step > 0; rank += step) {
      this.put(rank, holder[rank + step], need[rank + step]);
    }
    this.put(rank, service, value);
    this.gaveUp = this.steps - this.stepsBefore > MOST_STEPS;
  }

  /** What the changes add to the shortfall. */
  addedShortfall(): number {
    const { need, limit, touched } = this;
    const before = this.saved.need;
    let twice = 0;
    for (let at = 0; at < this.touchedCount; at++) {
      const rank = touched[at];
      const now = need[rank] - limit[rank];
      const was = before[rank] - limit[rank];
      twice += this.weight[rank] * (now + Math.abs(now) - (was + Math.abs(was)));
    }
    return twice / 2;
  }

  /** What the changes add to `totalTime`. */
  addedTime(logScale: number): number {
    const { need, speed, touched } = this;
    let added = 0;
    for (let at = 0; at < this.touchedCount; at++) {
      const rank = touched[at];
      const shift = speed[rank] + logScale;
      added += Math.exp(need[rank] - shift) - Math.exp(this.saved.need[rank] - shift);
    }
    this.steps += 3 * this.touchedCount;
    return added;
  }

  /** The sum of need over speed, as a plain number in units of the scale. */
  totalTime(logScale: number): number {
    let total = 0;
    for (let rank = 0; rank < this.need.length; rank++) {
      total += Math.exp(this.need[rank] - this.speed[rank] - logScale);
    }
    return total;
  }

  /** The largest need over speed. */
  longestTime(): number {
    let longest = -Infinity;
    for (let rank = 0; rank < this.need.length; rank++) longest = Math.max(longest, this.need[rank] - this.speed[rank]);
    return longest;
  }

  keep(addedShortfall: number): void {
    const { saved, touched } = this;
    this.shortfall += addedShortfall;
    while (this.touchedCount > 0) {
      const rank = touched[--this.touchedCount];
      saved.is[rank] = 0;
      saved.need[rank] = this.need[rank];
      saved.holder[rank] = this.holder[rank];
    }
  }

  undo(): void {
    const { saved, touched, need, holder, rankOf } = this;
    for (let at = 0; at < this.touchedCount; at++) {
      const rank = touched[at];
      saved.is[rank] = 0;
      need[rank] = saved.need[rank];
      holder[rank] = saved.holder[rank];
      rankOf[holder[rank]] = rank;
    }
    this.touchedCount = 0;
    this.gaveUp = false;
  }

  private put(rank: number, service: number, value: number): void {
    if (this.saved.is[rank] === 0) {
      this.saved.is[rank] = 1;
      this.touched[this.touchedCount++] = rank;
    }
    this.need[rank] = value;
    this.holder[rank] = service;
    this.rankOf[service] = rank;
    this.steps++;
  }
}
