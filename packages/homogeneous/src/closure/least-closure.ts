/**
 * The closure step of Algorithms 2 and 4 (line 7 of Algorithm 2): among some services, the set that
 * is closed under precedence and has the least product of selectivities. Exact.
 *
 * It is a minimum cut with profits -log σ. Logarithms are not exact, but the smallest best set only
 * grows with the profits. So what a cut takes with the profits rounded down is certain. The rest is
 * settled by a second cut that multiplies rationals instead of adding. That is slow, and seldom needed:
 * callers pass only what a cut takes with the profits rounded up (see `standing-flow.ts`).
 */
import { type Fraction, type Meter, type Problem, parseNumber, type Steps } from "@filterplan/model";
import { type Amounts, minimumCut, Network } from "./minimum-cut.js";
import { profitAtLeast } from "./profit.js";

/** How many times dearer a step is on rationals than on whole numbers. */
const RATIONAL_COST = 20;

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

/** Predecessors outside `services` count as already taken. No selectivity among `services` may be 0. */
export function* leastClosure(problem: Problem, services: readonly number[], meter: Meter): Steps<number[]> {
  const roundedDown = services.map((service) => profitAtLeast(problem, service));
  const certain = new Set(yield* minimumCut(networkOf(problem, services), roundedDown, integers, meter));
  const taken = services.filter((_, node) => certain.has(node));
  const doubtful = services.filter((_, node) => !certain.has(node));
  if (doubtful.length === 0) return taken;
  const profits = doubtful.map((service) => problem.selectivity[service].inverse());
  const dearMeter: Meter = { spend: (work) => meter.spend(RATIONAL_COST * work) };
  const settled = yield* minimumCut(networkOf(problem, doubtful), profits, logarithms, dearMeter);
  return taken.concat(settled.map((node) => doubtful[node]));
}

function networkOf(problem: Problem, services: readonly number[]): Network {
  const nodeOf = new Map(services.map((service, node) => [service, node]));
  const network = new Network(services.length);
  services.forEach((service, node) => {
    for (const predecessor of problem.predecessors[service]) {
      const needed = nodeOf.get(predecessor);
      if (needed !== undefined) network.require(node, needed);
    }
  });
  return network;
}
