/**
 * The second way to split a node: it halves one service's range of speeds. That suits the relaxations in which services
 * compete for servers, which lose most where a filter may be fast at one time and slow at another.
 */
import type { Problem } from "@filterplan/model";
import type { Domains, Servers } from "./domains.js";
import { type Cut, halves, least } from "./split.js";

/** A service that filters nothing counts as much as a filter with this −log σ. */
const LEAST_WEIGHT = 0.02;
/** How much the latest split counts in a service's impact. */
const LEARNING_RATE = 0.1;

export class Halver {
  private readonly weight: Float64Array;
  /** How much of a node has been ruled out after splitting on each service, from 0 to 1, as a moving average. */
  private readonly impact: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly servers: Servers,
  ) {
    this.weight = problem.logSelectivity.map((log) => LEAST_WEIGHT + Math.max(-log, 0));
    this.impact = new Float64Array(problem.size).fill(1 / 2);
  }

  /** Two halves, the faster first. Nothing if every speed is settled. */
  split(domains: Domains): [Cut, Cut] | undefined {
    const { servers, weight, impact } = this;
    const { logSpeed } = this.problem;
    const { fastest, slowest } = domains;
    const open = [...fastest.keys()].filter((service) => servers.isOpen(domains, service));
    if (open.length === 0) return undefined;
    const service = least(open, (i) => (logSpeed[slowest[i]] - logSpeed[fastest[i]]) * weight[i] * impact[i] ** 3);
    const middle = (logSpeed[fastest[service]] + logSpeed[slowest[service]]) / 2;
    let rank = servers.last[fastest[service]];
    while (servers.last[rank + 1] < slowest[service] && logSpeed[rank + 1] > middle) rank = servers.last[rank + 1];
    return halves(domains, service, rank);
  }

  /** Records what the rules have left of a half, if anything. */
  learn({ service }: Cut, before: Domains, after: Domains | undefined): void {
    const left = after ? (1 + logSize(after)) / (1 + logSize(before)) : 0;
    this.impact[service] += LEARNING_RATE * (1 - left - this.impact[service]);
  }
}

function logSize({ fastest, slowest }: Domains): number {
  return slowest.reduce((sum, rank, service) => sum + Math.log(rank - fastest[service] + 1), 0);
}
