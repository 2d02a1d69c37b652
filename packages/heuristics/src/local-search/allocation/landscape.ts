/**
 * Plans as allocations. Once each service has its server, the algorithms for identical servers give
 * the best plan, so the allocation is the whole state. A pricer runs them in doubles. This covers
 * every goal, at a higher price for a move than the chains and the layers.
 */
import type { Dice, Range } from "../dice.js";
import { Energy } from "../energy.js";
import { costsOf, type Logs, slownessOf } from "../estimates.js";
import { type Aim, type Find, improves, type Landscape, type Point } from "../landscape.js";
import type { Pricer } from "./pricer.js";
import { Tally } from "./tally.js";

/** The most services that one move shifts by a rank. */
const LONGEST_ROTATION = 64;
const PERIOD_HEAT: Range = [2e-3, 1e-1];
const LATENCY_HEAT: Range = [2e-4, 6e-2];
/** The shares of moves that rotate servers, that exchange three and not two, and that pair ranks however far apart. */
const ROTATIONS = 0.15;
const TRIPLES = 0.15;
const FAR_PARTNERS = 0.25;
/** The share of picks that ignore where a service stands in the plan. */
const BLIND_PICKS = 0.4;

export class AllocationLandscape implements Landscape {
  heat: Range = PERIOD_HEAT;
  find: Find | undefined;

  private readonly rankOf: Int32Array;
  private readonly holder: Int32Array;
  /** By rank: the fastest speed over this one. */
  private readonly slowness: Float64Array;
  /** On the fastest server, in units of the scale. */
  private cost = new Float64Array(0);
  private readonly rules = new Energy();
  private readonly tally = new Tally(this.rules);
  private logScale = 0;
  private energy = Infinity;

  constructor(
    private readonly pricer: Pricer,
    private readonly logs: Logs,
    private readonly dice: Dice,
  ) {
    this.rankOf = new Int32Array(logs.speed.length);
    this.holder = new Int32Array(logs.speed.length);
    this.slowness = slownessOf(logs);
  }

  start({ ranks }: Point, aim: Aim, logScale: number): number {
    const { logs, pricer } = this;
    this.rankOf.set(ranks);
    this.rankOf.forEach((rank, service) => {
      this.holder[rank] = service;
    });
    this.logScale = logScale;
    this.cost = costsOf(logs, logScale);
    this.heat = aim.minimize === "period" ? PERIOD_HEAT : LATENCY_HEAT;
    this.rules.start(aim, this.dice);
    this.find = undefined;
    pricer.work = 20 * ranks.length;
    this.reprice();
    this.record();
    return pricer.work;
  }

  sweep(temperature: number, work: number): number {
    const { dice, pricer, rankOf } = this;
    const size = rankOf.length;
    pricer.work = 0;
    while (pricer.work < work) {
      const from = this.pickRank();
      const to = dice.float() < FAR_PARTNERS ? this.pickRank() : dice.near(from, size);
      pricer.work += 15;
      if (this.slowness[from] === this.slowness[to]) continue;
      const ceiling = this.energy + temperature * dice.exponential();
      if (dice.float() < ROTATIONS && Math.abs(to - from) <= LONGEST_ROTATION) {
        this.rotate(from, to);
        if (!this.accepts(ceiling)) this.rotate(to, from);
      } else {
        const third = dice.float() < TRIPLES ? dice.near(to, size) : to;
        this.swap(from, to);
        this.swap(to, third);
        if (this.accepts(ceiling)) continue;
        this.swap(to, third);
        this.swap(from, to);
      }
    }
    return pricer.work;
  }

  /** Mostly the server of a service near the head of the plan, where the volume is still large. */
  private pickRank(): number {
    const { dice, pricer } = this;
    if (dice.float() < BLIND_PICKS) return dice.below(this.rankOf.length);
    return this.rankOf[pricer.order[dice.below(1 + dice.below(pricer.active))]];
  }

  private swap(a: number, b: number): void {
    if (a === b) return;
    const service = this.holder[a];
    this.assign(this.holder[b], a);
    this.assign(service, b);
  }

  /** Gives the service at one rank another, and shifts those between by one. */
  private rotate(from: number, to: number): void {
    const service = this.holder[from];
    const step = to > from ? 1 : -1;
    for (let rank = from; rank !== to; rank += step) this.assign(this.holder[rank + step], rank);
    this.assign(service, to);
  }

  private assign(service: number, rank: number): void {
    this.rankOf[service] = rank;
    this.holder[rank] = service;
    this.pricer.set(service, this.cost[service] * this.slowness[rank]);
  }

  private accepts(ceiling: number): boolean {
    const { tally } = this;
    tally.begin(ceiling);
    if (!this.pricer.price(tally)) return false;
    const energy = tally.energy();
    if (!(energy <= ceiling)) return false;
    this.energy = energy;
    this.record();
    return true;
  }

  /** Keeps the plan just priced if it is the best of the walk. */
  private record(): void {
    const { rules, tally, pricer } = this;
    if (this.energy === Infinity) return;
    const [period, latency] = [tally.logPeriod(), tally.logLatency()];
    const [overrun, value] = [rules.overrun(period, latency), rules.value(period, latency)];
    if (!improves(overrun, value, this.find)) return;
    this.find = { ranks: this.rankOf.slice(), overrun, value, after: pricer.edges?.() };
    pricer.work += 50 + (this.rankOf.length >> 2);
    if (rules.follow(this.find)) this.reprice();
  }

  private reprice(): void {
    const { tally, pricer } = this;
    tally.retarget(this.logScale);
    pricer.load(this.cost.map((cost, service) => cost * this.slowness[this.rankOf[service]]));
    tally.begin(Infinity);
    this.energy = pricer.price(tally) ? tally.energy() : Infinity;
  }
}
