/** The regions that wait, least bound first. Their steps are packed, since they are most of the memory. */
import FlatQueue from "flatqueue";
import type { Footing } from "./ascent.js";
import { createStep, type Graph } from "./graph.js";

/** A set of threshold sequences, with multipliers of its own. */
export interface Region {
  readonly graph: Graph;
  readonly footing: Footing;
  /** A lower bound on the latency of its plans, in the unit of the cells. */
  readonly bound: number;
}

interface Packed extends Omit<Graph, "steps"> {
  /** `from`, `to` and `slope` of each step. The slope is only a hint, so it may be rounded. */
  readonly steps: Float32Array;
  readonly footing: Footing;
}

function bytesOf({ cells, steps, footing }: Packed): number {
  return 1000 + steps.byteLength + 16 * cells.length + 2 * footing.multipliers.values.byteLength;
}

export class Regions {
  /** About how much memory they take. */
  bytes = 0;
  private readonly queue = new FlatQueue<Packed>();

  get leastBound(): number {
    return this.queue.peekValue() ?? Infinity;
  }

  push({ graph, footing, bound }: Region): void {
    if (graph.steps.length === 0) return;
    const steps = new Float32Array(3 * graph.steps.length);
    graph.steps.forEach(({ from, to, slope }, k) => {
      steps[3 * k] = from;
      steps[3 * k + 1] = to;
      steps[3 * k + 2] = Math.max(0, Math.min(1e30, slope));
    });
    const packed = { cells: graph.cells, mayEnd: graph.mayEnd, steps, footing };
    this.bytes += bytesOf(packed);
    this.queue.push(packed, bound);
  }

  /** There must be one. */
  pop(): Region {
    const bound = this.leastBound;
    const packed = this.queue.pop() as Packed;
    this.bytes -= bytesOf(packed);
    const { cells, mayEnd, steps, footing } = packed;
    const unpacked = Array.from({ length: steps.length / 3 }, (_, k) =>
      createStep(steps[3 * k] | 0, steps[3 * k + 1] | 0, steps[3 * k + 2]),
    );
    return { graph: { cells, mayEnd, steps: unpacked }, footing, bound };
  }
}
