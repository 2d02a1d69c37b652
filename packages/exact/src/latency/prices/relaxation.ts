/**
 * The price bound: a Lagrangian relaxation of the rule that a server runs one service.
 *
 * Give the servers prices that fall with their speed. Each service pays for the slowest server that meets its layer's
 * threshold, and the plan is refunded the price of all the servers, so it gains or breaks even. A service's price is
 * its price at the last threshold, plus the drop in its price at each step that it runs before. Let each step choose on
 * its own which services run before it, and the cheapest plan becomes a shortest path through the thresholds.
 *
 * At prices of 0 this is the volume bound.
 */
import type { Meter, Steps } from "@filterplan/model";
import type { Cells } from "./cells.js";
import type { Graph, Step } from "./graph.js";
import { baseOf, StepCosts } from "./step-cost.js";

/** How much more each server costs than the next slower one: the multipliers of Hall's conditions. None is negative. */
export type Premiums = Float64Array;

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

  constructor(
    readonly graph: Graph,
    private readonly source: Cells,
    private readonly meter: Meter,
  ) {
    const { cells, steps } = graph;
    const { size } = source.ranking;
    this.arrival = new Float64Array(cells.length);
    this.ending = new Float64Array(cells.length);
    this.onward = new Float64Array(cells.length);
    this.via = new Array(cells.length);
    const paid = new Float64Array(cells.length * size);
    this.paid = cells.map((_, vertex) => paid.subarray(vertex * size, (vertex + 1) * size));
    this.prices = new Float64Array(size + 1);
    this.costs = new StepCosts(source.weight);
    for (const step of steps) step.base = baseOf(step.slope, cells[step.from], cells[step.to]);
    meter.spend(20 * steps.length + 20 * cells.length);
  }

  /** The cheapest path at these prices. Unless `thorough`, only the steps that matter to it get their best slopes. */
  *solve(premiums: Premiums, thorough: boolean): Steps<{ value: number; path: Step[] }> {
    const { meter, graph } = this;
    this.charge(premiums);
    for (let done = 0; done < graph.steps.length; done += 256) {
      if (meter.spend(this.priceSteps(done, Math.min(done + 256, graph.steps.length), thorough))) yield;
    }
    for (;;) {
      const cheapest = this.cheapestPath();
      const loose = cheapest.path.filter((step) => !step.isTight);
      if (loose.length === 0) return cheapest;
      const work = loose.reduce((sum, step) => sum + this.tighten(step), 20 + (graph.steps.length >> 1));
      if (meter.spend(work)) yield;
    }
  }

  /** Fills `onward`, after `solve`. */
  lookAhead(): void {
    const { onward, graph } = this;
    onward.set(this.ending);
    for (let k = graph.steps.length - 1; k >= 0; k--) {
      const { from, to, cost } = graph.steps[k];
      onward[from] = Math.min(onward[from], cost + onward[to]);
    }
  }

  /** For each server, by how many the path overloads it and the faster ones together: a subgradient of the bound. */
  overload(path: readonly Step[]): Float64Array {
    const { weight } = this.source;
    const { cells } = this.graph;
    const excess = new Float64Array(weight.length + 1).fill(-1);
    for (const server of cells[path[path.length - 1].to].reach) excess[server]++;
    for (const { from, to, slope, weight: wanted } of path) {
      const rateOf = (service: number): number => (this.paid[from][service] - this.paid[to][service]) / weight[service];
      let [sure, marginal] = [0, 0];
      for (let service = 0; service < cells[from].fitting; service++) {
        if (rateOf(service) < slope) sure += weight[service];
        else if (rateOf(service) === slope) marginal += weight[service];
      }
      for (let service = 0; service < cells[from].fitting; service++) {
        const share = rateOf(service) < slope ? 1 : rateOf(service) === slope ? (wanted - sure) / marginal : 0;
        excess[cells[from].reach[service]] += share;
        excess[cells[to].reach[service]] -= share;
      }
    }
    this.meter.spend(100 + 2 * path.length * weight.length);
    const overload = excess.subarray(1);
    for (let server = 1; server < overload.length; server++) overload[server] += overload[server - 1];
    return overload;
  }

  private charge(premiums: Premiums): void {
    const { cells, mayEnd } = this.graph;
    const { prices } = this;
    for (let k = premiums.length - 1; k >= 1; k--) prices[k] = prices[k + 1] + premiums[k - 1];
    let refund = 0;
    for (const price of prices) refund += price;
    // The sums of prices cancel, so their rounding is refunded too.
    refund += 4 * Number.EPSILON * prices.length * cells.length * refund;
    for (let vertex = 1; vertex < cells.length; vertex++) {
      const { reach, fitting } = cells[vertex];
      const paid = this.paid[vertex];
      let total = 0;
      for (let service = 0; service < fitting; service++) {
        paid[service] = prices[reach[service]];
        total += paid[service];
      }
      this.ending[vertex] = mayEnd[vertex] ? total - refund : Infinity;
    }
    this.ending[0] = Infinity;
    this.meter.spend((cells.length * prices.length) >> 2);
  }

  private priceSteps(first: number, end: number, thorough: boolean): number {
    const { cells, steps } = this.graph;
    let work = 0;
    for (let k = first; k < end; k++) {
      const step = steps[k];
      const { fitting } = cells[step.from];
      if (thorough) {
        work += this.tighten(step);
      } else {
        step.cost = this.costs.estimate(step, fitting, this.paid[step.from], this.paid[step.to]);
        step.isTight = fitting === 0;
        work += 2 + (fitting >> 2);
      }
    }
    return work;
  }

  private tighten(step: Step): number {
    const { cells } = this.graph;
    this.costs.tighten(step, cells[step.from], cells[step.to], this.paid[step.from], this.paid[step.to]);
    return 20 + 2 * cells[step.from].fitting;
  }

  private cheapestPath(): { value: number; path: Step[] } {
    const { arrival, ending, via } = this;
    arrival.fill(Infinity)[0] = 0;
    for (const step of this.graph.steps) {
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
