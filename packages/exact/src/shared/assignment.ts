/**
 * The assignment problem: the allocation of least cost, kept up while the costs change, one service at a time. It is
 * the Hungarian method, with one augmenting path of O(n²) steps for each change that matters.
 */
import { range } from "./orders.js";

export class Assignment {
  /** By service, then rank. After changing a service's costs, call `update`. */
  readonly cost: Float64Array;
  /** The rank of each service's server. */
  readonly ranks: Int16Array;
  /** By rank. With these added to its costs no service would rather have another server. So the allocation is optimal. */
  readonly dual: Float64Array;
  private work = 0;
  private readonly holder: Int16Array;
  private readonly distance: Float64Array;
  private readonly taker: Int16Array;
  private readonly queue: Int16Array;

  /** Every cost starts at 0. */
  constructor(private readonly size: number) {
    this.cost = new Float64Array(size * size);
    [this.dual, this.distance] = [new Float64Array(size), new Float64Array(size)];
    [this.ranks, this.holder, this.taker, this.queue] = Array.from({ length: 4 }, () =>
      Int16Array.from(range(0, size)),
    );
  }

  /** Starts from an allocation within these ranges of ranks, where every cost is 0. Outside them it is Infinity. */
  reset(fastest: Int16Array, slowest: Int16Array, allocation: Int16Array): void {
    const { size, cost } = this;
    cost.fill(Infinity);
    this.dual.fill(0);
    this.ranks.set(allocation);
    for (let service = 0; service < size; service++) {
      cost.fill(0, service * size + fastest[service], service * size + slowest[service] + 1);
      this.holder[allocation[service]] = this.queue[service] = service;
    }
    this.work += (size * size) >> 2;
  }

  /** The work done since the last call. */
  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  total(): number {
    let total = 0;
    for (let service = 0; service < this.size; service++) total += this.cost[service * this.size + this.ranks[service]];
    return total;
  }

  /** The least cost plus dual that a service can find. */
  cheapest(service: number): number {
    const { size, cost, dual } = this;
    let least = Infinity;
    for (let rank = 0, at = service * size; rank < size; rank++, at++) {
      if (cost[at] + dual[rank] < least) least = cost[at] + dual[rank];
    }
    this.work += size >> 1;
    return least;
  }

  /** If the service would now rather move, finds the best row of moves that fills its server, by Dijkstra's algorithm. */
  update(first: number): void {
    const { size, cost, ranks, holder, dual, distance, taker, queue } = this;
    const vacant = ranks[first];
    if (cost[first * size + vacant] + dual[vacant] <= this.cheapest(first)) return;
    distance.fill(Infinity);
    let settled = 0;
    let rank = -1;
    for (let service = first; rank !== vacant; service = holder[rank]) {
      const offset = rank < 0 ? 0 : distance[rank] - dual[rank] - cost[service * size + rank];
      const nearest = this.tryMoves(service, offset, settled, vacant);
      rank = queue[nearest];
      queue[nearest] = queue[settled];
      queue[settled++] = rank;
    }
    for (let k = 0; k < settled; k++) dual[queue[k]] += distance[vacant] - distance[queue[k]];
    do {
      const service = taker[rank];
      const left = ranks[service];
      holder[rank] = service;
      ranks[service] = rank;
      rank = left;
    } while (rank !== vacant);
  }

  /** Tries a service on each server that is not settled. Returns the place in the queue of the nearest. */
  private tryMoves(service: number, offset: number, settled: number, vacant: number): number {
    const { size, cost, dual, distance, taker, queue } = this;
    let nearest = settled;
    let least = Infinity;
    for (let k = settled; k < size; k++) {
      const rank = queue[k];
      const through = offset + cost[service * size + rank] + dual[rank];
      if (through < distance[rank]) {
        distance[rank] = through;
        taker[rank] = service;
      }
      if (distance[rank] < least || (distance[rank] === least && rank === vacant)) {
        least = distance[rank];
        nearest = k;
      }
    }
    this.work += 4 + size - settled;
    return nearest;
  }
}
