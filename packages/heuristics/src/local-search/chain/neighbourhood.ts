/**
 * Plans as chains. The order fixes every volume, and matching servers by rank is then best for both
 * criteria, so the order is the whole state. A move reorders a stretch of the chain, and only that
 * stretch is evaluated again.
 *
 * For the period of independent services this loses nothing: the filters of some best plan form a
 * chain, and the expanders hang off it (section 5.1, Proposition 3).
 */
import { chainOf, type Problem } from "@filterplan/model";
import { Energy } from "../energy.js";
import { effectiveSelectivities, type Logs } from "../estimates.js";
import { Matching } from "../matching.js";
import { improves, type Neighbourhood, type Objective, type Solution, type Start } from "../neighbourhood.js";
import type { Range, Xorshift } from "../xorshift.js";
import { Order } from "./order.js";

/** A service whose time is below the latency by this logarithm, even on the slowest server, is not worth moving. */
const NEGLIGIBLE = 12;
/** What a sweep does to the penalty at a rank that is over the target, and at one that is not. */
const GROWTH = 1.3;
const DECAY = 0.98;
const PERIOD_TEMPERATURES: Range = [4e-4, 2e-2];
const LATENCY_TEMPERATURES: Range = [1e-5, 1e-2];
/** The share of moves that swap two services. The rest shift one. */
const SWAPS = 0.6;

export class ChainNeighbourhood implements Neighbourhood {
  temperatures: Range = PERIOD_TEMPERATURES;
  best: Solution | undefined;

  private readonly chain: Order;
  private readonly matching: Matching;
  private readonly factor: Float64Array;
  /** By place. */
  private readonly volume: Float64Array;
  private readonly energy = new Energy();
  private logScale = 0;
  /** In units of the scale. Only kept up where the objective needs it. */
  private latency = 1;
  private work = 0;

  constructor(
    private readonly problem: Problem,
    private readonly logs: Logs,
    private readonly random: Xorshift,
  ) {
    this.chain = new Order(problem);
    this.matching = new Matching(logs.speed);
    this.factor = effectiveSelectivities(problem, logs);
    this.volume = new Float64Array(problem.size + 1);
  }

  start({ order }: Start, objective: Objective): number {
    const { chain, volume, matching, problem } = this;
    chain.load(order);
    this.updateVolumes();
    matching.load(this.logs.cost.map((cost, service) => cost + volume[chain.placeOf[service]]));
    this.energy.start(objective, this.random);
    this.temperatures = objective.minimize === "period" ? PERIOD_TEMPERATURES : LATENCY_TEMPERATURES;
    this.best = undefined;
    this.refresh();
    return 40 * problem.size;
  }

  sweep(temperature: number, work: number): number {
    const { random, chain, matching, energy } = this;
    const size = this.problem.size;
    this.refresh();
    matching.reweigh(GROWTH, DECAY);
    const active = this.activeLength();
    this.work = 3 * size;
    matching.steps = 0;
    while (this.work + matching.steps < work) {
      const place = random.below(active);
      const kind = random.float();
      const other = random.near(place, size);
      this.work += 6;
      if (kind < SWAPS) {
        if (!chain.swap(place, other)) continue;
      } else if (kind < (1 + SWAPS) / 2) chain.shift(place, other);
      else chain.shift(other, place);
      if (!this.attempt(temperature * random.exponential())) continue;
      if (energy.isPromising(matching.shortfall, this.latency, this.logScale, this.best)) this.record();
    }
    return this.work + matching.steps;
  }

  /** Makes the drafted move if it adds at most `allowance` to the energy. */
  private attempt(allowance: number): boolean {
    const { chain, matching, factor, energy, logScale } = this;
    const cost = this.logs.cost;
    let volume = this.volume[chain.first];
    for (let place = chain.first; place <= chain.last; place++) {
      const service = chain.draft[place];
      matching.set(service, cost[service] + volume);
      volume += factor[service];
    }
    this.work += (chain.last - chain.first) >> 1;
    const added = energy.countsPeriod ? matching.addedShortfall() : 0;
    let change = energy.periodWeight * added;
    let latency = this.latency;
    if (energy.countsLatency) {
      latency += matching.addedTime(logScale);
      // After a steep fall, the running sum is mostly rounding.
      if (latency < this.latency * 1e-3) latency = matching.totalTime(logScale);
      change += energy.ofLatency(Math.log(latency) + logScale) - energy.ofLatency(Math.log(this.latency) + logScale);
    }
    if (!(change <= allowance) || matching.gaveUp) {
      matching.undo();
      return false;
    }
    matching.keep(added);
    chain.commit();
    this.updateVolumes();
    this.latency = latency;
    return true;
  }

  private updateVolumes(): void {
    const { chain, volume, factor } = this;
    for (let place = chain.first; place <= chain.last; place++) {
      volume[place + 1] = volume[place] + factor[chain.order[place]];
    }
  }

  /** Clears the rounding that the running sums have gathered. */
  private refresh(): void {
    this.logScale = this.matching.longestTime();
    if (this.energy.countsLatency) this.latency = this.matching.totalTime(this.logScale);
    this.record();
    this.matching.allow(this.energy.targetPeriod);
  }

  private record(): void {
    const { energy, matching, chain } = this;
    const period = matching.longestTime();
    const latency = Math.log(this.latency) + this.logScale;
    const [violation, value] = [energy.violation(period, latency), energy.value(period, latency)];
    this.work += chain.order.length >> 2;
    if (!improves(violation, value, this.best)) return;
    const order = chain.order.slice();
    const after = this.problem.goal.shape === "chain" ? () => chainOf(order) : undefined;
    this.best = { ranks: matching.rankOf.slice(), order, violation, value, after };
    energy.follow(this.best);
    matching.allow(energy.targetPeriod);
    this.work += 50 + order.length;
  }

  /** How many places, from the head, hold every service that could matter even on the slowest server. */
  private activeLength(): number {
    const { energy, logs, chain, volume } = this;
    const harmless = Math.min(energy.targetPeriod, energy.countsLatency ? this.logScale - NEGLIGIBLE : Infinity);
    const limit = harmless + logs.speed[logs.speed.length - 1];
    let length = chain.order.length;
    while (length > 1 && volume[length - 1] + logs.cost[chain.order[length - 1]] <= limit) length--;
    return length;
  }
}
