/**
 * Algorithm 1 of the paper, on points instead of services.
 *
 * A point (T, V) says that waiting for the threshold T leaves the volume V. Thresholds rise and volumes fall. A layered
 * plan is a path from the first point, (0, 1), to the last, and a step from p to q costs V(p) · T(q). That is the
 * time of a layer, so a bound on the period forbids the longer steps. This finds the cheapest path from every point.
 *
 * Points are given in logarithms. Costs are held in units of the largest V(p) · T(p + 1): every path pays that much,
 * and the path through all points pays at most that much a step, so the answer is always in a double's range.
 */

/** A step dearer than e^600 units counts as that. It is on no cheapest path, and a lower bound stays one. */
const LARGEST_EXPONENT = 600;
/** Under this, a running product may have lost digits to underflow, so it is computed afresh. */
const TINY = 1e-100;

export class Staircase {
  size = 0;
  readonly logTime: Float64Array;
  readonly logVolume: Float64Array;
  /** The logarithm of the unit of `toGo`. */
  logUnit = 0;
  /** The cost of the cheapest path from each point to the last, or Infinity if there is none. */
  readonly toGo: Float64Array;
  /** The next point on that path. */
  readonly next: Int32Array;
  /** T(q) / T(q − 1), which saves an exponential for each step that is tried. */
  private readonly growth: Float64Array;
  private chosen = 0;
  private logLongest = Infinity;

  constructor(readonly capacity: number) {
    this.logTime = new Float64Array(capacity);
    this.logVolume = new Float64Array(capacity);
    this.toGo = new Float64Array(capacity);
    this.next = new Int32Array(capacity);
    this.growth = new Float64Array(capacity);
  }

  /** Leaves only the first point. No step may have a logarithm above `logLongest`. */
  reset(logLongest: number): void {
    this.logLongest = logLongest;
    this.size = 1;
    this.logTime[0] = -Infinity;
    this.logVolume[0] = 0;
  }

  /** Adds a point, or lowers the last one if the threshold is no higher. */
  add(logTime: number, logVolume: number): void {
    if (this.size === 1 || logTime > this.logTime[this.size - 1]) this.logTime[this.size++] = logTime;
    this.logVolume[this.size - 1] = logVolume;
  }

  /** Finds the cheapest paths, and returns the work done. Needs a point after the first. */
  solve(): number {
    const { logTime, logVolume, toGo, next, growth } = this;
    const last = this.size - 1;
    let logUnit = -Infinity;
    for (let q = 1; q <= last; q++) {
      logUnit = Math.max(logUnit, logVolume[q - 1] + logTime[q]);
      growth[q] = Math.exp(Math.min(LARGEST_EXPONENT / 2, logTime[q] - logTime[q - 1]));
    }
    this.logUnit = logUnit;
    toGo[last] = 0;
    next[last] = last;
    let steps = 0;
    // The costs have the Monge property, so more volume never steps further.
    for (let p = last - 1; p >= 0; p--) {
      toGo[p] = this.cheapestStep(logVolume[p], p + 1, next[p + 1]);
      next[p] = this.chosen;
      steps += next[p + 1] - p;
    }
    return 4 * last + (steps >> 2);
  }

  /** The logarithm of the cheapest path from the first point. */
  get logLatency(): number {
    return this.logUnit + Math.log(this.toGo[0]);
  }

  /** The same, were the first point's volume lowered to this. */
  logLatencyFrom(logVolume: number): number {
    return this.logUnit + Math.log(this.cheapestStep(logVolume, this.next[0], this.size - 1));
  }

  /** `logValue` in the unit of `toGo`, rounded down where it is out of range. */
  inUnits(logValue: number): number {
    return Math.exp(Math.min(LARGEST_EXPONENT, logValue - this.logUnit));
  }

  private cheapestStep(logVolume: number, from: number, to: number): number {
    const { logTime, toGo, growth } = this;
    let best = Infinity;
    let step = 0;
    this.chosen = from;
    for (let q = from; q <= to && step < best && logVolume + logTime[q] <= this.logLongest; q++) {
      step = step > TINY ? step * growth[q] : this.inUnits(logVolume + logTime[q]);
      if (step + toGo[q] < best) {
        best = step + toGo[q];
        this.chosen = q;
      }
    }
    return best;
  }
}
