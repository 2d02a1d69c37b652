/** The servers that each service may still get, and what follows from no server being used twice. */
import { type Problem, ratio } from "@filterplan/model";

/**
 * Service i may get the ranks from `fastest[i]` to `slowest[i]`. A range never splits servers of one speed, so that
 * they are not told apart.
 */
export interface Domains {
  readonly fastest: Int16Array;
  readonly slowest: Int16Array;
}

export type ServicePair = readonly [faster: number, slower: number];

export class Servers {
  /** For each rank, the first and the last rank of the same speed. */
  readonly first: Int16Array;
  readonly last: Int16Array;
  /** After `narrow`: an allocation within the domains, in which the service that can wait least goes first. */
  readonly allocation: Int16Array;
  private readonly size: number;
  private readonly nextFree: Int16Array;
  private readonly pastFull: Int16Array;
  private readonly fullFrom: Int16Array;
  private readonly keys: Int32Array;

  /** In each pair, the first service gets a server at least as fast as the second. */
  constructor(
    problem: Problem,
    private readonly pairs: readonly ServicePair[] = [],
  ) {
    const { size, speed } = problem;
    const ranks = (): Int16Array => new Int16Array(size + 1);
    this.size = size;
    [this.first, this.last, this.nextFree, this.pastFull, this.fullFrom] = Array.from({ length: 5 }, ranks);
    this.allocation = new Int16Array(size);
    this.keys = new Int32Array(size);
    for (let rank = 1; rank <= size; rank++) {
      const isTied = rank < size && ratio.compare(speed[rank], speed[rank - 1]) === 0;
      this.first[rank] = isTied ? this.first[rank - 1] : rank;
      if (!isTied) this.last.fill(rank - 1, this.first[rank - 1], rank);
    }
  }

  everything(): Domains {
    return { fastest: new Int16Array(this.size), slowest: new Int16Array(this.size).fill(this.size - 1) };
  }

  /** Whether a service's speed is still open. */
  isOpen({ fastest, slowest }: Domains, service: number): boolean {
    return this.last[fastest[service]] < slowest[service];
  }

  /** Takes from the domains the servers that others need. Returns false if no allocation is left. */
  narrow(domains: Domains): boolean {
    const { fastest, slowest } = domains;
    this.orderPairs(domains);
    this.mirror(domains);
    const isPossible = this.skipFullRanges(slowest, fastest);
    this.mirror(domains);
    return isPossible && this.skipFullRanges(fastest, slowest);
  }

  private orderPairs({ fastest, slowest }: Domains): void {
    const { pairs } = this;
    for (const [faster, slower] of pairs) fastest[slower] = Math.max(fastest[slower], fastest[faster]);
    for (let k = pairs.length - 1; k >= 0; k--) {
      const [faster, slower] = pairs[k];
      slowest[faster] = Math.min(slowest[faster], slowest[slower]);
    }
  }

  private mirror({ fastest, slowest }: Domains): void {
    for (let i = 0; i < this.size; i++) {
      fastest[i] = this.size - 1 - fastest[i];
      slowest[i] = this.size - 1 - slowest[i];
    }
  }

  /**
   * Hall's condition. If k services must all go in a range of k servers, no other service can, so a range that starts
   * in there starts after it. Taking services by the end of their range, each on the first free server, finds them all.
   */
  private skipFullRanges(from: Int16Array, to: Int16Array): boolean {
    const { size, keys, nextFree, pastFull, fullFrom } = this;
    for (let i = 0; i < size; i++) keys[i] = (to[i] << 16) | i;
    for (let rank = 0; rank <= size; rank++) nextFree[rank] = pastFull[rank] = fullFrom[rank] = rank;
    keys.sort();
    for (let k = 0; k < size; k++) {
      const service = keys[k] & 0xffff;
      const rank = find(nextFree, from[service]);
      if (rank > to[service]) return false;
      this.allocation[service] = rank;
      nextFree[rank] = rank + 1;
      from[service] = find(pastFull, from[service]);
      const end = find(nextFree, rank);
      if (end <= to[service]) continue;
      let start = end;
      while (start > 0 && nextFree[start - 1] !== start - 1) {
        pastFull[start - 1] = end;
        start = fullFrom[start - 1];
      }
      fullFrom[end - 1] = start;
    }
    return true;
  }
}

/** Follows links to their end, halving the path. */
function find(links: Int16Array, start: number): number {
  let at = start;
  while (links[at] !== at) {
    links[at] = links[links[at]];
    at = links[at];
  }
  return at;
}
