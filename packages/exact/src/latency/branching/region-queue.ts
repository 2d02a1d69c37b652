/** The regions that wait, least bound first. Their arcs are packed, since they are most of the memory. */
import FlatQueue from "flatqueue";
import type { WarmStart } from "../bounds/ascent.js";
import { createArc, type Graph } from "../state/graph.js";

/** A set of threshold sequences, with multipliers of its own. */
export interface Region {
  readonly graph: Graph;
  readonly warmStart: WarmStart;
  /** A lower bound on the latency of its plans, in the unit of the cells. */
  readonly bound: number;
}

interface Packed extends Omit<Graph, "arcs"> {
  /** `from`, `to` and `slope` of each arc. The slope is only a hint, so it may be rounded. */
  readonly arcs: Float32Array;
  readonly warmStart: WarmStart;
}

function bytesOf({ cells, arcs, warmStart }: Packed): number {
  return 1000 + arcs.byteLength + 16 * cells.length + 2 * warmStart.multipliers.values.byteLength;
}

export class RegionQueue {
  /** About how much memory they take. */
  bytes = 0;
  private readonly queue = new FlatQueue<Packed>();

  get leastBound(): number {
    return this.queue.peekValue() ?? Infinity;
  }

  push({ graph, warmStart, bound }: Region): void {
    if (graph.arcs.length === 0) return;
    const arcs = new Float32Array(3 * graph.arcs.length);
    graph.arcs.forEach(({ from, to, slope }, k) => {
      arcs[3 * k] = from;
      arcs[3 * k + 1] = to;
      arcs[3 * k + 2] = Math.max(0, Math.min(1e30, slope));
    });
    const packed = { cells: graph.cells, mayEnd: graph.mayEnd, arcs, warmStart };
    this.bytes += bytesOf(packed);
    this.queue.push(packed, bound);
  }

  /** There must be one. */
  pop(): Region {
    const bound = this.leastBound;
    const packed = this.queue.pop() as Packed;
    this.bytes -= bytesOf(packed);
    const { cells, mayEnd, arcs, warmStart } = packed;
    const unpacked = Array.from({ length: arcs.length / 3 }, (_, k) =>
      createArc(arcs[3 * k] | 0, arcs[3 * k + 1] | 0, arcs[3 * k + 2]),
    );
    return { graph: { cells, mayEnd, arcs: unpacked }, warmStart, bound };
  }
}
