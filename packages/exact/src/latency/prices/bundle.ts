/**
 * A model of a concave function of variables that are at least 0: the least of some planes that lie above it. This is
 * the master problem of the proximal bundle method, which picks the next point to try.
 */

export interface Plane<Source> {
  readonly source: Source;
  readonly slope: Float64Array;
  /** How far it lies above the function at the centre. */
  height: number;
  /** Its share in the blend of planes that bounds the last move. */
  share: number;
}

const MOST_PLANES = +(process.env.PL ?? 30);
const QT = +(process.env.QT ?? 0.5);
const MOST_TRANSFERS = +(process.env.TF ?? 30);

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

export class Bundle<Source> {
  readonly planes: Plane<Source>[] = [];
  /** The move from the centre that `propose` found. */
  readonly move: Float64Array;
  /** The work of the last `propose`. */
  work = 0;
  converged = false;
  private readonly blend: Float64Array;

  constructor(public centre: Float64Array) {
    this.move = new Float64Array(centre.length);
    this.blend = new Float64Array(centre.length);
  }

  /** Adds the plane through the point that was proposed last, where the function is `gain` above the centre. */
  add(source: Source, slope: Float64Array, gain: number): Plane<Source> {
    const { planes } = this;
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

  /** Makes the point that was proposed last the centre. */
  recentre(gain: number): void {
    const { move } = this;
    this.centre = this.centre.map((value, k) => value + move[k]);
    for (const plane of this.planes) plane.height = Math.max(0, plane.height + dot(plane.slope, move) - gain);
  }

  /**
   * Finds the move that about maximises the model less |move|² / (2 · stride), and returns the gain that it promises.
   * It solves the dual, by moving share from the highest plane in the blend to the lowest of all.
   */
  propose(stride: number): number {
    const { planes, blend, move, centre } = this;
    blend.fill(0);
    for (const { slope, share } of planes) for (let k = 0; k < blend.length; k++) blend[k] += share * slope[k];
    for (let transfers = 0; ; transfers++) {
      for (let k = 0; k < move.length; k++) move[k] = Math.max(-centre[k], stride * blend[k]);
      let [lowest, highest] = [planes[0], planes[0]];
      let [low, high, promise] = [Infinity, -Infinity, 0];
      for (const plane of planes) {
        const value = plane.height + dot(plane.slope, move);
        promise += plane.share * value;
        if (value < low) [lowest, low] = [plane, value];
        if (value > high && plane.share > 0) [highest, high] = [plane, value];
      }
      if (
        low >= QT * promise ||
        transfers === MOST_TRANSFERS ||
        !this.transfer(highest, lowest, (high - low) / stride)
      ) {
        this.work = ((transfers + 2) * (planes.length + 4) * (move.length + 10)) >> 3;
        this.converged = low >= QT * promise;
        return promise;
      }
    }
  }

  private transfer(from: Plane<Source>, to: Plane<Source>, pull: number): boolean {
    const { blend, move, centre } = this;
    let curvature = 0;
    for (let k = 0; k < blend.length; k++) {
      const change = to.slope[k] - from.slope[k];
      if (move[k] > -centre[k] || blend[k] + from.share * change > 0) curvature += change * change;
    }
    const share = Math.min(from.share, pull / curvature);
    if (!(share > 0)) return false;
    from.share -= share;
    to.share += share;
    for (let k = 0; k < blend.length; k++) blend[k] += share * (to.slope[k] - from.slope[k]);
    return true;
  }
}
