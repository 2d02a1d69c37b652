/**
 * The Lagrangian relaxation of the constraint that a server runs one service.
 *
 * Each server has a multiplier, which never falls as the speed rises. A service's penalty is that of the slowest server
 * that meets its layer's threshold. No plan's penalties add up to more than the sum of the multipliers, so adding the
 * one and subtracting the other gives a bound. A service's penalty is its penalty at the last threshold, plus the drop
 * along each arc that it runs before. Let each arc choose on its own which services run before it, and the best plan
 * becomes a shortest path through the thresholds.
 *
 * Nesting multipliers make the arcs agree on those choices. With no multipliers at all this is the volume bound.
 */
import type { Meter, Steps } from "@filterplan/model";
import type { Arc, Graph } from "../state/graph.js";
import { ArcCosts, baseOf } from "./arc-cost.js";
import { type Multipliers, NESTING_SCALE, nestingKey } from "./multipliers.js";

export interface CheapestPath {
  readonly value: number;
  readonly path: readonly Arc[];
}

/** Arcs are evaluated in batches of this many between two looks at the meter. */
const BATCH = 256;

export class Lagrangian {
  /** For each vertex, the cheapest path from the origin, the cost of ending there, and the cheapest way to end. */
  readonly arrival: Float64Array;
  readonly ending: Float64Array;
  readonly onward: Float64Array;
  /** The last arc of the cheapest path to each vertex. */
  readonly via: Arc[];
  /** For each vertex, the penalty of each service. */
  readonly penalties: Float64Array[];
  /** `ofServer[k]` is the multiplier of the k-th fastest server, from 1. */
  readonly ofServer: Float64Array;
  private readonly costs: ArcCosts;
  /** The arcs that have been near the cheapest path, in their order. */
  private workingSet: readonly Arc[] = [];

  constructor(
    readonly graph: Graph,
    readonly weight: Float64Array,
    private readonly meter: Meter,
  ) {
    const { cells, arcs } = graph;
    const size = weight.length;
    this.arrival = new Float64Array(cells.length);
    this.ending = new Float64Array(cells.length);
    this.onward = new Float64Array(cells.length);
    this.via = new Array(cells.length);
    const penalties = new Float64Array(cells.length * size);
    this.penalties = cells.map((_, vertex) => penalties.subarray(vertex * size, (vertex + 1) * size));
    this.ofServer = new Float64Array(size + 1);
    this.costs = new ArcCosts(weight);
    for (const arc of arcs) arc.base = baseOf(arc.slope, cells[arc.from], cells[arc.to]);
    meter.spend(20 * arcs.length + 20 * cells.length);
  }

  /**
   * The cheapest path under these multipliers. Only the arcs that matter to it get their best slopes, unless the scope
   * is `thorough`. In the scope `workingSet` it leaves out the other arcs, and so is no bound and does not fill `onward`.
   */
  *solve(multipliers: Multipliers, scope: "workingSet" | "all" | "thorough"): Steps<CheapestPath> {
    const { meter } = this;
    const arcs = scope === "workingSet" ? this.workingSet : this.graph.arcs;
    this.setMultipliers(multipliers);
    for (let done = 0; done < arcs.length; done += BATCH) {
      if (meter.spend(this.evaluate(arcs.slice(done, done + BATCH), scope === "thorough"))) yield;
    }
    for (;;) {
      const cheapest = this.cheapestPath(arcs);
      const loose = cheapest.path.filter((arc) => !arc.isTight);
      if (meter.spend(50 + (arcs.length >> 1) + this.evaluate(loose, true))) yield;
      if (loose.length > 0) continue;
      if (scope !== "workingSet") this.lookAhead();
      return cheapest;
    }
  }

  /** Adds to the working set the arcs of the cheapest paths, about `count` of them. */
  widenWorkingSet(count: number): void {
    const { arrival, onward, graph } = this;
    const through = ({ from, to, cost }: Arc): number => arrival[from] + cost + onward[to];
    const values = new Float64Array(graph.arcs.map(through)).sort();
    // The margin keeps a path whole, though rounding gives its arcs different sums.
    const limit = values[Math.min(count, values.length - 1)] + 1e-6 * (1 + this.ofServer[1]);
    const known = new Set(this.workingSet);
    this.workingSet = graph.arcs.filter((arc) => through(arc) <= limit || known.has(arc));
    this.meter.spend(15 * values.length);
  }

  private lookAhead(): void {
    const { onward, graph } = this;
    onward.set(this.ending);
    for (let k = graph.arcs.length - 1; k >= 0; k--) {
      const { from, to, cost } = graph.arcs[k];
      onward[from] = Math.min(onward[from], cost + onward[to]);
    }
  }

  private setMultipliers({ values, nestings }: Multipliers): void {
    const { cells, mayEnd } = this.graph;
    const size = this.weight.length;
    const { ofServer } = this;
    let constant = 0;
    for (let k = size - 1; k >= 1; k--) {
      ofServer[k] = ofServer[k + 1] + values[k - 1];
      constant += ofServer[k];
    }
    // The sums of penalties cancel, so their rounding is subtracted too.
    constant +=
      4 * Number.EPSILON * size * cells.length * (size * ofServer[1] + NESTING_SCALE * values.reduce((a, b) => a + b));
    const nesting = new Float64Array(size);
    for (let vertex = 1; vertex < cells.length; vertex++) {
      const { reach, fitting, band } = cells[vertex];
      if (band !== cells[vertex - 1].band) {
        nesting.fill(0);
        for (let k = 0; k < nestings.length; k++) {
          const service = nestings[k] - nestingKey(band, 0, size);
          if (service >= 0 && service < size) nesting[service] = NESTING_SCALE * values[size + k];
        }
      }
      const penalties = this.penalties[vertex];
      let total = 0;
      for (let service = 0; service < fitting; service++) {
        penalties[service] = ofServer[reach[service]] - nesting[service];
        total += penalties[service];
      }
      this.ending[vertex] = mayEnd[vertex] ? total - constant : Infinity;
    }
    this.ending[0] = Infinity;
    this.meter.spend(100 + ((cells.length * size) >> 1));
  }

  private evaluate(arcs: readonly Arc[], tightly: boolean): number {
    const { graph, costs, penalties } = this;
    let work = 0;
    for (const arc of arcs) {
      const { from, to } = arc;
      const { fitting } = graph.cells[from];
      if (tightly) {
        costs.tighten(arc, graph.cells[from], graph.cells[to], penalties[from], penalties[to]);
        work += 25 + 3 * fitting;
      } else {
        arc.cost = costs.estimate(arc, fitting, penalties[from], penalties[to]);
        arc.isTight = fitting === 0;
        work += 3 + (fitting >> 2);
      }
    }
    return work;
  }

  private cheapestPath(arcs: readonly Arc[]): CheapestPath {
    const { arrival, ending, via } = this;
    arrival.fill(Infinity)[0] = 0;
    for (const arc of arcs) {
      const cost = arrival[arc.from] + arc.cost;
      if (cost >= arrival[arc.to]) continue;
      arrival[arc.to] = cost;
      via[arc.to] = arc;
    }
    let last = 0;
    for (let vertex = 1; vertex < arrival.length; vertex++) {
      if (arrival[vertex] + ending[vertex] < arrival[last] + ending[last]) last = vertex;
    }
    const path: Arc[] = [];
    for (let vertex = last; vertex > 0; vertex = via[vertex].from) path.push(via[vertex]);
    return { value: arrival[last] + ending[last], path: path.reverse() };
  }
}
