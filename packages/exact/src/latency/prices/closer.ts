/**
 * When to give a region to the tree. Prices treat services as divisible, and no split of the thresholds closes that
 * part of the gap. The tree does, but only trying shows whether it is quick, so it gets a budget that doubles at each
 * failure, and failures get a fixed share of the work.
 */
import type { Search, Steps } from "@filterplan/model";
import { bestFirst } from "../search/best-first.js";
import type { Cells } from "./cells.js";
import { PriceGuide } from "./price-guide.js";
import type { Relaxation } from "./relaxation.js";

const MOST_NODES = 300_000;
/** Failures take at most this much work for each unit spent on the bound. */
const FAILURE_SHARE = 0.3;

export class Closer {
  private expansions = 500;
  private wasted = 0;

  constructor(
    private readonly cells: Cells,
    private readonly search: Search,
  ) {}

  /** Searches a solved region to the end. */
  close(relaxation: Relaxation, mostExpansions = Infinity): Steps<boolean> {
    const { cells, search } = this;
    const guide = new PriceGuide(relaxation, cells, search);
    return bestFirst(cells.ranking, search, { guide, mostNodes: MOST_NODES, mostExpansions });
  }

  /** Tries to, if the work spent on the bound so far allows it, and says whether the region is done with. */
  *tryToClose(relaxation: Relaxation, boundingWork: number): Steps<boolean> {
    const stake = this.expansions * (100 + 15 * this.cells.ranking.size);
    if (this.wasted + stake > FAILURE_SHARE * boundingWork) return false;
    if (yield* this.close(relaxation, this.expansions)) return true;
    this.wasted += stake;
    this.expansions *= 2;
    return false;
  }
}
