/**
 * A relaxation in which the services on long chains of precedences compete for servers.
 *
 * The latency is at least the sum of the lags along each such path, and so at least any weighted mean of these sums.
 * That mean weighs each lag by the share of the paths that run through its service, and an assignment problem gives
 * its least value. Any weights are safe. Good ones are found by multiplicative updates: paths that come out long gain.
 */
import { logAdd, type Meter, type Problem, type Steps } from "@filterplan/model";
import { Assignment } from "../../shared/assignment.js";
import type { Domains, Servers } from "../state/domains.js";
import type { Ancestry } from "./ancestry.js";
import { leastLags } from "./lags.js";
import type { TimeScale } from "./time-scale.js";

/** Rounds of updates at the first node, and at each later one, which starts from the weights of the one before. */
const FIRST_ROUNDS = 40;
const LATER_ROUNDS = 4;
/** The step falls with the square root of the rounds so far, up to this many. */
const COOLING_ROUNDS = 10;

/** It keeps its weights from node to node, so searches that take turns need one each. */
export class PathBound {
  readonly assignment: Assignment;
  private readonly lags: Float64Array;
  /** A path's weight is in proportion to the exponential of the sum of its services' scores. */
  private readonly score: Float64Array;
  private readonly precedences: number;
  private rounds = 0;

  constructor(
    private readonly problem: Problem,
    private readonly servers: Servers,
    private readonly ancestry: readonly Ancestry[],
  ) {
    this.assignment = new Assignment(problem.size);
    this.lags = new Float64Array(problem.size ** 2);
    this.score = new Float64Array(problem.size);
    this.precedences = problem.predecessors.reduce((count, { length }) => count + length, 0);
  }

  /** Takes servers from domains that have just been narrowed. Returns false if nothing is left. */
  *tighten(domains: Domains, scale: TimeScale, meter: Meter): Steps<boolean> {
    const { problem, assignment, lags, score } = this;
    const { size } = problem;
    const start = { fastest: domains.fastest.slice(), slowest: domains.slowest.slice() };
    assignment.reset(start.fastest, start.slowest, this.servers.allocation);
    yield* leastLags(problem, this.ancestry, start, scale, lags, meter);
    for (let left = this.rounds === 0 ? FIRST_ROUNDS : LATER_ROUNDS; left > 0; left--) {
      const weights = this.weights();
      meter.spend(10 * this.precedences);
      for (let service = 0; service < size; service++) {
        for (let at = service * size + start.fastest[service]; at <= service * size + start.slowest[service]; at++) {
          assignment.cost[at] = weights[service] * lags[at];
        }
        assignment.update(service);
        if (meter.spend(20 + (size + assignment.takeWork()) / 3)) yield;
      }
      if (!this.fixByReducedCost(domains)) return false;
      // The more services a path has, the smaller their lags, and so the longer the step.
      const step = weights.reduce((a, b) => a + b) / (2 * Math.sqrt(Math.min(++this.rounds, COOLING_ROUNDS)));
      for (let service = 0; service < size; service++)
        score[service] += step * lags[service * size + assignment.ranks[service]];
    }
    return true;
  }

  /** The share of the paths' weight that runs through each service. It is handed back from the last services. */
  private weights(): Float64Array {
    const { size, order, predecessors, successors } = this.problem;
    const logUpTo = this.score.slice();
    const weights = new Float64Array(size);
    const logSum = (services: readonly number[]): number =>
      services.reduce((sum, i) => logAdd(sum, logUpTo[i]), -Infinity);
    const share = (weight: number, among: readonly number[]): void => {
      const top = among.reduce((most, i) => Math.max(most, logUpTo[i]), -Infinity);
      const total = among.reduce((sum, i) => sum + Math.exp(logUpTo[i] - top), 0);
      for (const i of among) weights[i] += (weight * Math.exp(logUpTo[i] - top)) / total;
    };
    for (const i of order) if (predecessors[i].length > 0) logUpTo[i] += logSum(predecessors[i]);
    const sinks = order.filter((i) => successors[i].length === 0);
    share(1, sinks);
    for (const i of order.toReversed()) share(weights[i], predecessors[i]);
    return weights;
  }

  /**
   * Reduced-cost fixing. For any duals, each service's least cost plus dual, less the sum of the duals, is a bound. A
   * server that exceeds a service's least by more than the room under the limit is ruled out.
   */
  private fixByReducedCost({ fastest, slowest }: Domains): boolean {
    const { assignment, problem } = this;
    const { cost, dual } = assignment;
    const cheapest = dual.map((_, service) => assignment.cheapest(service));
    const room = cheapest.reduce((left, own, k) => left - own + dual[k], 1);
    if (room < 0) return false;
    for (let service = 0; service < problem.size; service++) {
      const isRuledOut = (rank: number): boolean =>
        cost[service * problem.size + rank] + dual[rank] > cheapest[service] + room;
      const { first, last } = this.servers;
      let [from, to] = [fastest[service], slowest[service]];
      while (from <= to && isRuledOut(from)) from++;
      while (from <= to && isRuledOut(to)) to--;
      if (from > to) return false;
      [fastest[service], slowest[service]] = [first[from], last[to]];
    }
    return true;
  }
}
