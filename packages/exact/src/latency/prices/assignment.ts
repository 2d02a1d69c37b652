/** The assignment of least cost in a square matrix, by shortest augmenting paths (the Hungarian method). O(n³). */
import type { Meter, Steps } from "@filterplan/model";

export class Assignment {
  /** Row after row. Infinity forbids a pair; some assignment must avoid them all. */
  readonly cost: Float64Array;
  /** The row of each column. */
  readonly rowOf: Int32Array;
  /** The columns' potentials are kept from one solve to the next, which shortens the paths of a similar matrix. */
  private readonly potential: Float64Array;
  private readonly distance: Float64Array;
  private readonly previous: Int32Array;
  private readonly columns: Int32Array;

  constructor(private readonly size: number) {
    this.cost = new Float64Array(size * size);
    this.rowOf = new Int32Array(size);
    this.potential = new Float64Array(size);
    this.distance = new Float64Array(size);
    this.previous = new Int32Array(size);
    this.columns = Int32Array.from({ length: size }, (_, column) => column);
  }

  *solve(meter: Meter): Steps<void> {
    this.rowOf.fill(-1);
    for (let row = this.size - 1; row >= 0; row--) if (meter.spend(this.augment(row))) yield;
  }

  /** Gives one more row a column, by Dijkstra's algorithm, and returns the work done. */
  private augment(newRow: number): number {
    const { size, cost, rowOf, potential, distance, previous, columns } = this;
    distance.fill(Infinity);
    let settled = 0;
    let column = -1;
    let offset = 0;
    for (let row = newRow; row >= 0; row = rowOf[column]) {
      if (column >= 0) offset = distance[column] - cost[row * size + column] + potential[column];
      let nearest = settled;
      let least = Infinity;
      for (let k = settled; k < size; k++) {
        const other = columns[k];
        const through = offset + cost[row * size + other] - potential[other];
        if (through < distance[other]) {
          distance[other] = through;
          previous[other] = column;
        }
        if (distance[other] < least || (distance[other] === least && rowOf[other] < 0)) {
          least = distance[other];
          nearest = k;
        }
      }
      column = columns[nearest];
      columns[nearest] = columns[settled];
      columns[settled++] = column;
    }
    for (let k = 0; k < settled; k++) potential[columns[k]] += distance[columns[k]] - distance[column];
    for (; column >= 0; column = previous[column])
      rowOf[column] = previous[column] < 0 ? newRow : rowOf[previous[column]];
    return (size * (settled + 1)) >> 1;
  }
}
