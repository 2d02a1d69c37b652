import type { Problem } from "@filterplan/model";

/** An order of the services that respects precedence, and the moves on it. A move is drafted before it is made. */
export class Order {
  readonly order: Int32Array;
  readonly placeOf: Int32Array;
  /** The drafted move: the new order of the places from `first` to `last`. */
  readonly draft: Int32Array;
  first = 0;
  last = 0;

  private readonly dragged: Uint8Array;

  constructor(private readonly problem: Problem) {
    this.order = new Int32Array(problem.size);
    this.placeOf = new Int32Array(problem.size);
    this.draft = new Int32Array(problem.size);
    this.dragged = new Uint8Array(problem.size);
  }

  load(order: ArrayLike<number>): void {
    this.draft.set(order);
    this.first = 0;
    this.last = order.length - 1;
    this.commit();
  }

  /** Drafts the exchange of two places, if precedence allows it. */
  swap(a: number, b: number): boolean {
    const { order, draft, placeOf, problem } = this;
    const [first, last] = [Math.min(a, b), Math.max(a, b)];
    if (problem.hasPrecedence) {
      for (const before of problem.predecessors[order[last]]) if (placeOf[before] >= first) return false;
      for (const behind of problem.successors[order[first]]) if (placeOf[behind] <= last) return false;
    }
    for (let place = first + 1; place < last; place++) draft[place] = order[place];
    draft[first] = order[last];
    draft[last] = order[first];
    this.first = first;
    this.last = last;
    return true;
  }

  /** Drafts the move of a service to another place. It pushes ahead of it whatever it may not overtake. */
  shift(from: number, to: number): void {
    const { order, draft, dragged, problem } = this;
    const step = to > from ? 1 : -1;
    const blockers = step > 0 ? problem.successors : problem.predecessors;
    const [first, last] = [Math.min(from, to), Math.max(from, to)];
    let free = from;
    dragged[order[from]] = 1;
    for (let place = from; place !== to + step; place += step) {
      const service = order[place];
      if (dragged[service] === 0) {
        draft[free] = service;
        free += step;
        continue;
      }
      for (const other of blockers[service]) {
        if (this.placeOf[other] >= first && this.placeOf[other] <= last) dragged[other] = 1;
      }
    }
    for (let place = from; free !== to + step; place += step) {
      if (dragged[order[place]] === 0) continue;
      dragged[order[place]] = 0;
      draft[free] = order[place];
      free += step;
    }
    this.first = first;
    this.last = last;
  }

  commit(): void {
    for (let place = this.first; place <= this.last; place++) {
      this.order[place] = this.draft[place];
      this.placeOf[this.draft[place]] = place;
    }
  }
}
