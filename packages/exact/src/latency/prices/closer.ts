/**
 * When to give a region to the tree. Prices treat services as divisible, and no split of the thresholds closes that
 * part of the gap. The tree does, but only trying shows whether it is quick. So it gets a budget that doubles at each
 * failure, and failures get a fixed share of the work.
 */
import type { Steps } from "@filterplan/model";
import { bestFirst } from "../search/best-first.js";
import { type Link, Tally } from "../tally.js";
import type { Cells } from "./cells.js";
import { PriceGuide } from "./price-guide.js";
import type { Relaxation } from "./relaxation.js";

const MOST_NODES = 100_000;
/** Failures take at most this much work for each unit spent on the bound. */
const FAILURE_SHARE = 0.3;

export class Closer {
  private budget = 300_000;
  private wasted = 0;

  constructor(
    private readonly cells: Cells,
    private readonly search: Link,
  ) {}

  /** Searches a solved region, and says whether that came to its end within `budget`. */
  *close(relaxation: Relaxation, budget = Infinity): Steps<boolean> {
    const tally = new Tally(this.search);
    const guide = new PriceGuide(relaxation, this.cells, tally);
    const tree = bestFirst(this.cells.ranking, tally, { guide, mostNodes: MOST_NODES });
    while (!tree.next().done) {
      yield;
      if (tally.work > budget) return false;
    }
    return true;
  }

  /** Tries to, if the work spent on the bound so far allows it. */
  *tryToClose(relaxation: Relaxation, boundingWork: number): Steps<boolean> {
    if (this.wasted + this.budget > FAILURE_SHARE * boundingWork) return false;
    if (yield* this.close(relaxation, this.budget)) return true;
    this.wasted += this.budget;
    this.budget *= 2;
    return false;
  }
}
