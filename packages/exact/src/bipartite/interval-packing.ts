/**
 * The heaviest set of intervals that fits under a row of capacities. It is a circulation of least cost: an interval is
 * an arc from its end back to its start, and the row carries the flow forwards. Intervals are added one at a time, each
 * along a shortest path (Bellman–Ford). O(n³) at worst; a few sweeps for each interval in practice.
 */
import type { Meter, Steps } from "@filterplan/model";

/** Arithmetic on weights. It must be exact, or a cycle of weight 0 could look like a gain for ever. */
export interface Scale<Weight> {
  readonly zero: Weight;
  /** The work of one operation. */
  readonly work: number;
  plus(a: Weight, b: Weight): Weight;
  minus(a: Weight, b: Weight): Weight;
  less(a: Weight, b: Weight): boolean;
}

/** It takes one unit of each capacity from `start` up to, but not including, `end`. */
export interface Interval<Weight> {
  readonly start: number;
  readonly end: number;
  readonly weight: Weight;
}

/** How a shortest path reaches a point, where it is not by the interval of that index. */
const FROM_LEFT = -1;
const FROM_RIGHT = -2;

export class IntervalPacking<Weight> {
  private readonly intervals: Interval<Weight>[] = [];
  /** For each interval, in the order of adding, whether it is in the heaviest set. */
  readonly packed: boolean[] = [];
  private readonly load: Int32Array;
  private readonly distance: (Weight | undefined)[];
  private readonly via: Int32Array;

  constructor(
    private readonly capacity: Int32Array,
    private readonly scale: Scale<Weight>,
  ) {
    this.load = new Int32Array(capacity.length);
    this.distance = new Array(capacity.length + 1);
    this.via = new Int32Array(capacity.length + 1);
  }

  /** Adds an interval as it stands if there is room for it, and says whether there was. */
  addIfRoom(interval: Interval<Weight>): boolean {
    const { load, capacity } = this;
    for (let k = interval.start; k < interval.end; k++) if (load[k] === capacity[k]) return false;
    for (let k = interval.start; k < interval.end; k++) load[k]++;
    this.intervals.push(interval);
    this.packed.push(true);
    return true;
  }

  /** Adds an interval, and packs it if the room for it costs less than its weight. */
  *add(interval: Interval<Weight>, meter: Meter): Steps<void> {
    this.distance.fill(undefined);
    this.distance[interval.start] = this.scale.zero;
    for (let changed = true; changed; ) {
      this.relaxRow();
      changed = this.relaxIntervals();
      if (meter.spend(this.scale.work * (this.load.length + this.intervals.length))) yield;
    }
    const cost = this.distance[interval.end];
    const pays = cost !== undefined && this.scale.less(cost, interval.weight);
    if (pays) this.augment(interval);
    this.intervals.push(interval);
    this.packed.push(pays);
  }

  private relaxRow(): void {
    const { load, capacity, distance } = this;
    for (let k = 0; k < load.length; k++) if (load[k] < capacity[k]) this.relax(k + 1, distance[k], FROM_LEFT);
    for (let k = load.length - 1; k >= 0; k--) if (load[k] > 0) this.relax(k, distance[k + 1], FROM_RIGHT);
  }

  /** Unpacking an interval leads from its start to its end and costs its weight. Packing one does the reverse. */
  private relaxIntervals(): boolean {
    const { intervals, packed, distance, scale } = this;
    let changed = false;
    for (let k = 0; k < intervals.length; k++) {
      const { start, end, weight } = intervals[k];
      const before = distance[packed[k] ? start : end];
      if (before === undefined) continue;
      const after = packed[k] ? scale.plus(before, weight) : scale.minus(before, weight);
      if (this.relax(packed[k] ? end : start, after, k)) changed = true;
    }
    return changed;
  }

  private relax(point: number, distance: Weight | undefined, via: number): boolean {
    const known = this.distance[point];
    if (distance === undefined || (known !== undefined && !this.scale.less(distance, known))) return false;
    this.distance[point] = distance;
    this.via[point] = via;
    return true;
  }

  private augment({ start, end }: Interval<Weight>): void {
    for (let point = end; point !== start; ) {
      const via = this.via[point];
      if (via === FROM_LEFT) {
        this.load[--point]++;
      } else if (via === FROM_RIGHT) {
        this.load[point++]--;
      } else {
        point = this.packed[via] ? this.intervals[via].start : this.intervals[via].end;
        this.packed[via] = !this.packed[via];
      }
    }
  }
}
