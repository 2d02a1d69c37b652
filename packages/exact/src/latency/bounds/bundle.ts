/**
 * A model of a concave function of variables that are at least 0: the least of some planes that lie above it. This is
 * the master problem of the proximal bundle method, which picks the next point to try.
 */
import type { Meter } from "@filterplan/model";

export interface Plane<Source> {
  readonly source: Source;
  slope: Float64Array;
  /** How far it lies above the function at the centre. */
  height: number;
  /** Its share in the aggregate of planes that bounds the last move. */
  share: number;
}

const MOST_PLANES = 30;
/** A move is good enough once the model grants it this share of its predicted gain. */
const GOOD_ENOUGH = 0.5;
const MOST_TRANSFERS = 30;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

export class Bundle<Source> {
  readonly planes: Plane<Source>[] = [];
  /** The move from the centre that `propose` found. */
  move: Float64Array;
  /** Whether that move was good enough. */
  hasConverged = false;
  private aggregate: Float64Array;

  constructor(public centre: Float64Array) {
    this.move = new Float64Array(centre.length);
    this.aggregate = new Float64Array(centre.length);
  }

  /** Adds the plane through the point that was proposed last, where the function is `gain` above the centre. */
  add(source: Source, slope: Float64Array, gain: number): Plane<Source> {
    const { planes } = this;
    if (slope.length > this.centre.length) this.widen(slope.length);
    if (planes.length === MOST_PLANES) {
      const least = planes.reduce((a, b) => (b.share < a.share ? b : a));
      planes.splice(planes.indexOf(least), 1);
      for (const plane of planes) plane.share /= 1 - least.share;
    }
    const height = Math.max(0, gain - dot(slope, this.move));
    const plane = { source, slope, height, share: planes.length === 0 ? 1 : 0 };
    planes.push(plane);
    return plane;
  }

  /** The function turns out to be this much lower at the centre. */
  lower(drop: number): void {
    this.move.fill(0);
    for (const plane of this.planes) plane.height = Math.max(0, plane.height + drop);
  }

  /** Makes the point that was proposed last the centre. */
  recentre(gain: number): void {
    const { move } = this;
    this.centre = this.centre.map((value, k) => value + move[k]);
    for (const plane of this.planes) plane.height = Math.max(0, plane.height + dot(plane.slope, move) - gain);
  }

  /**
   * Finds the move that about maximises the model less |move|² / (2 · step size), and returns its predicted gain.
   * It solves the dual, by moving share from the highest plane in the aggregate to the lowest of all.
   */
  propose(stepSize: number, meter: Meter): number {
    const { planes, aggregate, move, centre } = this;
    aggregate.fill(0);
    for (const { slope, share } of planes) for (let k = 0; k < aggregate.length; k++) aggregate[k] += share * slope[k];
    for (let transfers = 0; ; transfers++) {
      for (let k = 0; k < move.length; k++) move[k] = Math.max(-centre[k], stepSize * aggregate[k]);
      let [lowest, highest] = [planes[0], planes[0]];
      let [low, high, predicted] = [Infinity, -Infinity, 0];
      for (const plane of planes) {
        const value = plane.height + dot(plane.slope, move);
        predicted += plane.share * value;
        if (value < low) [lowest, low] = [plane, value];
        if (value > high && plane.share > 0) [highest, high] = [plane, value];
      }
      if (
        low >= GOOD_ENOUGH * predicted ||
        transfers === MOST_TRANSFERS ||
        !this.transfer(highest, lowest, (high - low) / stepSize)
      ) {
        meter.spend(((transfers + 2) * (planes.length + 4) * (move.length + 20)) >> 2);
        this.hasConverged = low >= GOOD_ENOUGH * predicted;
        return predicted;
      }
    }
  }

  /** New variables start at 0. The old planes did not rise along them, so they are still above with a slope of 0. */
  private widen(length: number): void {
    const widened = (vector: Float64Array): Float64Array => {
      const wider = new Float64Array(length);
      wider.set(vector);
      return wider;
    };
    this.centre = widened(this.centre);
    this.move = widened(this.move);
    this.aggregate = widened(this.aggregate);
    for (const plane of this.planes) plane.slope = widened(plane.slope);
  }

  private transfer(from: Plane<Source>, to: Plane<Source>, pull: number): boolean {
    const { aggregate, move, centre } = this;
    let curvature = 0;
    for (let k = 0; k < aggregate.length; k++) {
      const change = to.slope[k] - from.slope[k];
      if (move[k] > -centre[k] || aggregate[k] + from.share * change > 0) curvature += change * change;
    }
    const share = Math.min(from.share, pull / curvature);
    if (!(share > 0)) return false;
    from.share -= share;
    to.share += share;
    for (let k = 0; k < aggregate.length; k++) aggregate[k] += share * (to.slope[k] - from.slope[k]);
    return true;
  }
}
