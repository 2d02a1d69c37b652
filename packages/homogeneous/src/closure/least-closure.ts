/**
 * The closure step of Algorithms 2 and 4 (line 7 of Algorithm 2): among some services, the set that
 * is closed under precedence and has the least product of selectivities. Exact.
 *
 * It is a minimum cut with profits -log σ. Logarithms are not exact, so they are rounded to integers
 * both ways. The smallest best set only grows with the profits, so the true one lies between the two
 * answers. What they disagree on is settled by a third cut that multiplies rationals instead of adding.
 */
import { type Fraction, type Meter, type Problem, parseNumber, type Steps } from "@filterplan/model";
import { type Amounts, minimumCut, Network } from "./minimum-cut.js";

const STEPS_PER_LOG = 2 ** 24;

const integers: Amounts<number> = {
  zero: 0,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  less: (a, b) => a < b,
};

/** Each rational stands for its own logarithm. */
const logarithms: Amounts<Fraction> = {
  zero: parseNumber(1),
  add: (a, b) => a.mul(b),
  subtract: (a, b) => a.div(b),
  less: (a, b) => a.lt(b),
};

export class ClosureSolver {
  /** Each service's node in the network being built, plus 1. All 0 between calls. */
  private readonly nodeOf: number[];

  constructor(
    private readonly problem: Problem,
    private readonly meter: Meter,
  ) {
    this.nodeOf = new Array<number>(problem.size).fill(0);
  }

  /** Predecessors outside `services` count as already taken. No selectivity among `services` may be 0. */
  *leastClosure(services: readonly number[]): Steps<number[]> {
    const possible = yield* this.roundedCut(services, 1);
    if (possible.length === 0) return possible;
    const certain = yield* this.roundedCut(possible, -1);
    if (certain.length === possible.length) return certain;
    const taken = new Set(certain);
    const doubtful = possible.filter((service) => !taken.has(service));
    const profits = doubtful.map((service) => this.problem.selectivity[service].inverse());
    return certain.concat(yield* this.cut(doubtful, profits, logarithms));
  }

  private roundedCut(services: readonly number[], bias: 1 | -1): Steps<number[]> {
    const { logSelectivity } = this.problem;
    const profits = services.map((service) => Math.round(-logSelectivity[service] * STEPS_PER_LOG) + bias);
    return this.cut(services, profits, integers);
  }

  private *cut<T>(services: readonly number[], profits: T[], amounts: Amounts<T>): Steps<number[]> {
    const nodes = yield* minimumCut(this.networkOf(services), profits, amounts, this.meter);
    return nodes.map((node) => services[node]);
  }

  private networkOf(services: readonly number[]): Network {
    const nodeOf = this.nodeOf;
    const network = new Network(services.length);
    for (let node = 0; node < services.length; node++) nodeOf[services[node]] = node + 1;
    for (let node = 0; node < services.length; node++) {
      for (const needed of this.problem.predecessors[services[node]]) {
        if (nodeOf[needed] > 0) network.require(node, nodeOf[needed] - 1);
      }
    }
    for (const service of services) nodeOf[service] = 0;
    return network;
  }
}
