/** The ancestors of every service of a plan, and its edges without those that others imply. */
export class Layout {
  /** Each service's direct predecessors, in running order. */
  readonly after: (readonly number[])[];
  /** How many ancestors each service has. */
  readonly ancestorCount: number[];
  /** Each service's place in `order`. */
  private readonly place: number[];
  /** A row of bits for each place, with one bit for each earlier place. `rowStart` holds the first word of each. */
  private readonly bits: Int32Array;
  private readonly rowStart: number[] = [];

  /** `order` has every service after its `predecessors`. */
  constructor(
    readonly order: readonly number[],
    predecessors: readonly (readonly number[])[],
  ) {
    this.after = new Array(order.length);
    this.ancestorCount = new Array(order.length);
    this.place = new Array(order.length);
    let words = 0;
    order.forEach((service, place) => {
      this.place[service] = place;
      this.rowStart.push(words);
      words += (place + 31) >> 5;
    });
    this.bits = new Int32Array(words);
    order.forEach((service, place) => {
      const previous = order[Math.max(0, place - 1)];
      if (place > 0 && predecessors[service] === predecessors[previous]) this.copy(service, previous);
      else this.link(service, predecessors[service]);
    });
  }

  isAncestor(ancestor: number, service: number): boolean {
    const from = this.place[ancestor];
    const to = this.place[service];
    return from < to && (this.bits[this.rowStart[to] + (from >> 5)] & (1 << from)) !== 0;
  }

  /**
   * Splits a service's ancestors in two: `base`, a direct predecessor, with all of its own ancestors, and the `rest`.
   * A volume then follows from the base's, by multiplying in the rest alone. `base` is −1 where there is no ancestor.
   */
  splitAncestors(service: number): { base: number; rest: number[] } {
    const direct = this.after[service];
    const rest: number[] = [];
    if (direct.length <= 1) return { base: direct.length === 0 ? -1 : direct[0], rest };
    const base = direct.reduce((a, b) => (this.ancestorCount[b] > this.ancestorCount[a] ? b : a));
    const [place, basePlace] = [this.place[service], this.place[base]];
    for (let word = 0; word << 5 < place; word++) {
      let left = this.bits[this.rowStart[place] + word];
      if (word << 5 < basePlace) left &= ~this.bits[this.rowStart[basePlace] + word];
      for (; left !== 0; left &= left - 1) {
        const ancestor = this.order[(word << 5) + 31 - Math.clz32(left & -left)];
        if (ancestor !== base) rest.push(ancestor);
      }
    }
    return { base, rest };
  }

  /** Gives a service the same ancestors as the one just before it, with which it shares its list. */
  private copy(service: number, previous: number): void {
    const start = this.rowStart[this.place[service]];
    this.bits.copyWithin(start, this.rowStart[this.place[previous]], start);
    this.after[service] = this.after[previous];
    this.ancestorCount[service] = this.ancestorCount[previous];
  }

  private link(service: number, predecessors: readonly number[]): void {
    const { bits, place, rowStart } = this;
    const row = rowStart[place[service]];
    const direct: number[] = [];
    // Latest first: an edge is implied exactly when a later predecessor has already brought its source in.
    for (const other of predecessors.length > 1 ? predecessors.toSorted((a, b) => place[b] - place[a]) : predecessors) {
      if (this.isAncestor(other, service)) continue;
      const from = place[other];
      const otherRow = rowStart[from];
      for (let word = 0; word << 5 < from; word++) bits[row + word] |= bits[otherRow + word];
      bits[row + (from >> 5)] |= 1 << from;
      direct.push(other);
    }
    this.after[service] = direct.reverse();
    const { base, rest } = this.splitAncestors(service);
    this.ancestorCount[service] = base < 0 ? 0 : this.ancestorCount[base] + 1 + rest.length;
  }
}
