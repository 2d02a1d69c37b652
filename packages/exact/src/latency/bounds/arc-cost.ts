/**
 * The inner loop of the Lagrangian bound: the cost of one arc.
 *
 * The arc into a threshold T costs the least, over the sets S of services that ran before it, of
 *
 *     T · exp(−w(S)) + Σ over S of (penalty before − penalty after).
 *
 * For any slope λ that is at least
 *
 *     min over allowed W of (T · exp(−W) + λ · W)  +  Σ over all of min(0, penalty before − penalty after − λ · w).
 *
 * W is at most the weight that can meet the threshold before, and at least what keeps the bound on the period. The
 * first term is the arc's base. The best slope is found by selection in O(n), as in a fractional knapsack.
 */
import type { Cell } from "../state/cells.js";
import type { Arc } from "../state/graph.js";

/** The weight up to which one more unit saves more than `slope`, or the bound on the period needs it. */
function wantedWeight(slope: number, before: Cell, after: Cell): number {
  return slope > 0
    ? Math.min(before.mostWeight, Math.max(after.leastWeight, Math.log(after.low / slope)))
    : before.mostWeight;
}

export function baseOf(slope: number, before: Cell, after: Cell): number {
  const weight = Math.max(0, wantedWeight(slope, before, after));
  return after.low * Math.exp(-weight) + slope * weight;
}

export class ArcCosts {
  private readonly rate: Float64Array;
  private readonly mass: Float64Array;

  constructor(private readonly weight: Float64Array) {
    this.rate = new Float64Array(weight.length);
    this.mass = new Float64Array(weight.length);
  }

  /** The bound for the arc's present slope. `before` and `after` hold each service's penalty in the two cells. */
  estimate({ base, slope }: Arc, fitting: number, before: Float64Array, after: Float64Array): number {
    const { weight } = this;
    let twice = 0;
    for (let service = 0; service < fitting; service++) {
      const margin = before[service] - after[service] - slope * weight[service];
      twice += margin - Math.abs(margin);
    }
    return base + twice / 2;
  }

  /** Gives the arc its best slope. Services are taken by increasing penalty for their weight, while they pay. */
  tighten(arc: Arc, from: Cell, to: Cell, before: Float64Array, after: Float64Array): void {
    const { rate, mass, weight } = this;
    let end = 0;
    for (let service = 0; service < from.fitting; service++) {
      if (weight[service] === 0) continue;
      rate[end] = (before[service] - after[service]) / weight[service];
      mass[end++] = weight[service];
    }
    let start = 0;
    let taken = 0;
    let floor = -Infinity;
    let ceiling = Infinity;
    for (let pivot = arc.slope; start < end; pivot = rate[(start + end) >> 1]) {
      let below = start;
      let above = end;
      let massBelow = 0;
      let massEqual = 0;
      for (let k = start; k < above; ) {
        const value = rate[k];
        if (value < pivot) {
          massBelow += mass[k];
          this.swap(k++, below++);
        } else if (value > pivot) this.swap(k, --above);
        else massEqual += mass[k++];
      }
      const wanted = wantedWeight(pivot, from, to);
      if (wanted < taken + massBelow) {
        ceiling = pivot;
        end = below;
      } else {
        floor = pivot;
        taken = Math.min(wanted, taken + massBelow + massEqual);
        start = above;
        if (taken < wanted) continue;
        ceiling = pivot;
        break;
      }
    }
    arc.weight = taken;
    arc.slope = Math.max(floor, Math.min(ceiling, to.low * Math.exp(-taken)));
    arc.base = baseOf(arc.slope, from, to);
    arc.cost = this.estimate(arc, from.fitting, before, after);
    arc.isTight = true;
  }

  private swap(a: number, b: number): void {
    const { rate, mass } = this;
    const value = rate[a];
    const weight = mass[a];
    rate[a] = rate[b];
    mass[a] = mass[b];
    rate[b] = value;
    mass[b] = weight;
  }
}
