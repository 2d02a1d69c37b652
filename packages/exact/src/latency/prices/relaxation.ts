/**
 * The price bound: a Lagrangian relaxation of the rule that a server runs one service.
 *
 * Give the servers prices that fall with their speed. Each service pays for the slowest server that meets its layer's
 * threshold, and the plan is refunded the price of all the servers, so it gains or breaks even. A service's price is
 * its price at the last threshold, plus the drop in its price at each step that it runs before. Let each step choose on
 * its own which services run before it, and the cheapest plan becomes a shortest path through the thresholds.
 *
 * Rebates make the steps agree on those choices: see `multipliers.ts`. With no multipliers this is the volume bound.
 */
import type { Meter, Steps } from "@filterplan/model";
import type { Graph, Step } from "./graph.js";
import { type Multipliers, REBATE_SCALE, rebateKey } from "./multipliers.js";
import { baseOf, StepCosts } from "./step-cost.js";

export interface CheapestPath {
  readonly value: number;
  readonly path: readonly Step[];
}

/** Steps are priced in batches of this many between two looks at the meter. */
const BATCH = 256;

export class Relaxation {
  /** For each vertex, the cheapest path from the origin, the cost of ending there, and the cheapest way to end. */
  readonly arrival: Float64Array;
  readonly ending: Float64Array;
  readonly onward: Float64Array;
  /** The last step of the cheapest path to each vertex. */
  readonly via: Step[];
  /** For each vertex, the price of each service. */
  readonly paid: Float64Array[];
  /** `prices[k]` is the price of the k-th fastest server, from 1. */
  readonly prices: Float64Array;
  private readonly costs: StepCosts;
  /** The steps that have been near the cheapest path, in their order. */
  private focus: readonly Step[] = [];

  constructor(
    readonly graph: Graph,
    readonly weight: Float64Array,
    private readonly meter: Meter,
  ) {
    const { cells, steps } = graph;
    const size = weight.length;
    this.arrival = new Float64Array(cells.length);
    this.ending = new Float64Array(cells.length);
    this.onward = new Float64Array(cells.length);
    this.via = new Array(cells.length);
    const paid = new Float64Array(cells.length * size);
    this.paid = cells.map((_, vertex) => paid.subarray(vertex * size, (vertex + 1) * size));
    this.prices = new Float64Array(size + 1);
    this.costs = new StepCosts(weight);
    for (const step of steps) step.base = baseOf(step.slope, cells[step.from], cells[step.to]);
    meter.spend(20 * steps.length + 20 * cells.length);
  }

  /**
   * The cheapest path under these multipliers. Only the steps that matter to it get their best slopes, unless the scope
   * is `thorough`. In the scope `focus` it leaves out the other steps, and so is no bound and does not fill `onward`.
   */
  *solve(multipliers: Multipliers, scope: "focus" | "all" | "thorough"): Steps<CheapestPath> {
    const { meter } = this;
    const steps = scope === "focus" ? this.focus : this.graph.steps;
    this.charge(multipliers);
    for (let done = 0; done < steps.length; done += BATCH) {
      if (meter.spend(this.price(steps.slice(done, done + BATCH), scope === "thorough"))) yield;
    }
    for (;;) {
      const cheapest = this.cheapestPath(steps);
      const loose = cheapest.path.filter((step) => !step.isTight);
      if (meter.spend(50 + (steps.length >> 1) + this.price(loose, true))) yield;
      if (loose.length > 0) continue;
      if (scope !== "focus") this.lookAhead();
      return cheapest;
    }
  }

  /** Brings into focus the steps of the cheapest paths, about `count` of them. */
  widenFocus(count: number): void {
    const { arrival, onward, graph } = this;
    const through = ({ from, to, cost }: Step): number => arrival[from] + cost + onward[to];
    const values = new Float64Array(graph.steps.map(through)).sort();
    // The margin keeps a path whole, though rounding gives its steps different sums.
    const limit = values[Math.min(count, values.length - 1)] + 1e-6 * (1 + this.prices[1]);
    const known = new Set(this.focus);
    this.focus = graph.steps.filter((step) => through(step) <= limit || known.has(step));
    this.meter.spend(15 * values.length);
  }

  private lookAhead(): void {
    const { onward, graph } = this;
    onward.set(this.ending);
    for (let k = graph.steps.length - 1; k >= 0; k--) {
      const { from, to, cost } = graph.steps[k];
      onward[from] = Math.min(onward[from], cost + onward[to]);
    }
  }

  private charge({ values, rebates }: Multipliers): void {
    const { cells, mayEnd } = this.graph;
    const size = this.weight.length;
    const { prices } = this;
    let refund = 0;
    for (let k = size - 1; k >= 1; k--) {
      prices[k] = prices[k + 1] + values[k - 1];
      refund += prices[k];
    }
    // The sums of prices cancel, so their rounding is refunded too.
    refund +=
      4 * Number.EPSILON * size * cells.length * (size * prices[1] + REBATE_SCALE * values.reduce((a, b) => a + b));
    const rebate = new Float64Array(size);
    for (let vertex = 1; vertex < cells.length; vertex++) {
      const { reach, fitting, band } = cells[vertex];
      if (band !== cells[vertex - 1].band) {
        rebate.fill(0);
        for (let k = 0; k < rebates.length; k++) {
          const service = rebates[k] - rebateKey(band, 0, size);
          if (service >= 0 && service < size) rebate[service] = REBATE_SCALE * values[size + k];
        }
      }
      const paid = this.paid[vertex];
      let total = 0;
      for (let service = 0; service < fitting; service++) {
        paid[service] = prices[reach[service]] - rebate[service];
        total += paid[service];
      }
      this.ending[vertex] = mayEnd[vertex] ? total - refund : Infinity;
    }
    this.ending[0] = Infinity;
    this.meter.spend(100 + ((cells.length * size) >> 1));
  }

  private price(steps: readonly Step[], tightly: boolean): number {
    const { graph, costs, paid } = this;
    let work = 0;
    for (const step of steps) {
      const { from, to } = step;
      const { fitting } = graph.cells[from];
      if (tightly) {
        costs.tighten(step, graph.cells[from], graph.cells[to], paid[from], paid[to]);
        work += 25 + 3 * fitting;
      } else {
        step.cost = costs.estimate(step, fitting, paid[from], paid[to]);
        step.isTight = fitting === 0;
        work += 3 + (fitting >> 2);
      }
    }
    return work;
  }

  private cheapestPath(steps: readonly Step[]): CheapestPath {
    const { arrival, ending, via } = this;
    arrival.fill(Infinity)[0] = 0;
    for (const step of steps) {
      const cost = arrival[step.from] + step.cost;
      if (cost >= arrival[step.to]) continue;
      arrival[step.to] = cost;
      via[step.to] = step;
    }
    let last = 0;
    for (let vertex = 1; vertex < arrival.length; vertex++) {
      if (arrival[vertex] + ending[vertex] < arrival[last] + ending[last]) last = vertex;
    }
    const path: Step[] = [];
    for (let vertex = last; vertex > 0; vertex = via[vertex].from) path.push(via[vertex]);
    return { value: arrival[last] + ending[last], path: path.reverse() };
  }
}
