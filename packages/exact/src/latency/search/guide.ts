import type { Pair } from "../ratios.js";
import type { Node } from "./node.js";

/** Keeps a tree to some sequences of thresholds, and has a bound of its own for them. */
export interface Guide {
  /** Whether a node's open layer, which the `undecided` filters may still join, can lead under the cutoff. */
  admitsLayer(node: Node, undecided: Int32Array): boolean;
  /** A test of the leaders that can follow a boundary, or nothing if none can. It holds until the next call. */
  leadersAfter(node: Node): ((leader: Pair) => boolean) | undefined;
}
