/**
 * Plans as allocations. Once each service has its server, the algorithms for identical servers give
 * the best plan, so the allocation is the whole state. A decoder runs them in doubles. This covers
 * every goal, with more work for a move than the chains and the layers.
 */

import { Energy } from "../energy.js";
import { costsOf, type Logs, slownessOf } from "../estimates.js";
import { improves, type Neighbourhood, type Objective, type Solution, type Start } from "../neighbourhood.js";
import type { Range, Xorshift } from "../xorshift.js";
import type { Decoder } from "./decoder.js";
import { Evaluation } from "./evaluation.js";

const PERIOD_TEMPERATURES: Range = [2e-3, 1e-1];
const LATENCY_TEMPERATURES: Range = [2e-4, 6e-2];
/** The shares of moves that exchange three servers and not two, and that pair ranks however far apart. */
const TRIPLES = 0.15;
const FAR_PARTNERS = 0.25;
/** The share of picks that ignore where a service stands in the plan. */
const BLIND_PICKS = 0.4;

export class AllocationNeighbourhood implements Neighbourhood {
  temperatures: Range = PERIOD_TEMPERATURES;
  best: Solution | undefined;

  private readonly rankOf: Int32Array;
  private readonly holder: Int32Array;
  /** By rank: the fastest speed over this one. */
  private readonly slowness: Float64Array;
  /** On the fastest server, in units of the scale. */
  private cost = new Float64Array(0);
  private readonly terms = new Energy();
  private readonly evaluation = new Evaluation(this.terms);
  private logScale = 0;
  private energy = Infinity;

  constructor(
    private readonly decoder: Decoder,
    private readonly logs: Logs,
    private readonly random: Xorshift,
  ) {
    this.rankOf = new Int32Array(logs.speed.length);
    this.holder = new Int32Array(logs.speed.length);
    this.slowness = slownessOf(logs);
  }

  start({ ranks }: Start, objective: Objective, logScale: number): number {
    const { logs, decoder } = this;
    this.rankOf.set(ranks);
    this.rankOf.forEach((rank, service) => {
      this.holder[rank] = service;
    });
    this.logScale = logScale;
    this.cost = costsOf(logs, logScale);
    this.temperatures = objective.minimize === "period" ? PERIOD_TEMPERATURES : LATENCY_TEMPERATURES;
    this.terms.start(objective, this.random);
    this.best = undefined;
    decoder.work = 20 * ranks.length;
    this.reevaluate();
    this.record();
    return decoder.work;
  }

  sweep(temperature: number, work: number): number {
    const { random, decoder, rankOf } = this;
    const size = rankOf.length;
    decoder.work = 0;
    while (decoder.work < work) {
      const from = this.pickRank();
      const to = random.float() < FAR_PARTNERS ? this.pickRank() : random.near(from, size);
      decoder.work += 15;
      if (this.slowness[from] === this.slowness[to]) continue;
      const ceiling = this.energy + temperature * random.exponential();
      const third = random.float() < TRIPLES ? random.near(to, size) : to;
      this.swap(from, to);
      this.swap(to, third);
      if (this.accepts(ceiling)) continue;
      this.swap(to, third);
      this.swap(from, to);
    }
    return decoder.work;
  }

  /** Mostly the server of a service near the head of the plan, where the volume is still large. */
  private pickRank(): number {
    const { random, decoder } = this;
    if (random.float() < BLIND_PICKS) return random.below(this.rankOf.length);
    return this.rankOf[decoder.order[random.below(1 + random.below(decoder.active))]];
  }

  private swap(a: number, b: number): void {
    if (a === b) return;
    const service = this.holder[a];
    this.assign(this.holder[b], a);
    this.assign(service, b);
  }

  private assign(service: number, rank: number): void {
    this.rankOf[service] = rank;
    this.holder[rank] = service;
    this.decoder.set(service, this.cost[service] * this.slowness[rank]);
  }

  private accepts(ceiling: number): boolean {
    const { evaluation } = this;
    evaluation.begin(ceiling);
    if (!this.decoder.decode(evaluation)) return false;
    const energy = evaluation.energy();
    if (!(energy <= ceiling)) return false;
    this.energy = energy;
    this.record();
    return true;
  }

  /** Keeps the plan just evaluated if it is the best of the walk. */
  private record(): void {
    const { terms, evaluation, decoder } = this;
    if (this.energy === Infinity) return;
    const [period, latency] = [evaluation.logPeriod(), evaluation.logLatency()];
    const [violation, value] = [terms.violation(period, latency), terms.value(period, latency)];
    if (!improves(violation, value, this.best)) return;
    this.best = { ranks: this.rankOf.slice(), violation, value, after: decoder.edges?.() };
    decoder.work += 50 + (this.rankOf.length >> 2);
    if (terms.follow(this.best)) this.reevaluate();
  }

  private reevaluate(): void {
    const { evaluation, decoder } = this;
    evaluation.retarget(this.logScale);
    decoder.load(this.cost.map((cost, service) => cost * this.slowness[this.rankOf[service]]));
    evaluation.begin(Infinity);
    this.energy = decoder.decode(evaluation) ? evaluation.energy() : Infinity;
  }
}
