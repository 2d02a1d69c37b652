/**
 * Plans as chains. The order fixes every volume, and matching servers by rank is then best for both
 * criteria, so the order is the whole state. A move reorders a stretch of the chain, and only that
 * stretch is priced again.
 *
 * For the period of independent services this loses nothing: the filters of some best plan form a
 * chain, and the expanders hang off it (section 5.1, Proposition 3).
 */
import { chainOf, type Problem } from "@filterplan/model";
import type { Dice, Range } from "../dice.js";
import { Energy } from "../energy.js";
import { effectiveSelectivities, type Logs } from "../estimates.js";
import { type Aim, type Find, improves, type Landscape, type Point } from "../landscape.js";
import { Matching } from "../matching.js";
import { Line } from "./line.js";

/** A service whose time is below the latency by this logarithm, even on the slowest server, is not worth moving. */
const NEGLIGIBLE = 12;
/** What a sweep does to the charge at a rank that is over the target, and at one that is not. */
const GROWTH = 1.3;
const DECAY = 0.98;
const PERIOD_HEAT: Range = [4e-4, 2e-2];
const LATENCY_HEAT: Range = [1e-5, 1e-2];
/** The share of moves that swap two services, and the part of it that picks two of like cost. The rest shift one. */
const SWAPS = 0.6;
const SWAPS_BY_COST = 0.25;

export class ChainLandscape implements Landscape {
  heat: Range = PERIOD_HEAT;
  find: Find | undefined;

  private readonly line: Line;
  private readonly matching: Matching;
  private readonly factor: Float64Array;
  /** By place. */
  private readonly volume: Float64Array;
  private readonly byCost: Int32Array;
  private readonly costRank: Int32Array;
  private readonly energy = new Energy();
  private logScale = 0;
  /** In units of the scale. Only kept up where the aim needs it. */
  private latency = 1;
  private work = 0;

  constructor(
    private readonly problem: Problem,
    private readonly logs: Logs,
    private readonly dice: Dice,
  ) {
    this.line = new Line(problem);
    this.matching = new Matching(logs.speed);
    this.factor = effectiveSelectivities(problem, logs);
    this.volume = new Float64Array(problem.size + 1);
    this.byCost = Int32Array.from(problem.order).sort((a, b) => logs.cost[a] - logs.cost[b]);
    this.costRank = new Int32Array(problem.size);
    this.byCost.forEach((service, rank) => {
      this.costRank[service] = rank;
    });
  }

  start({ order }: Point, aim: Aim): number {
    const { line, volume, matching, problem } = this;
    line.load(order);
    this.updateVolumes();
    matching.load(this.logs.cost.map((cost, service) => cost + volume[line.placeOf[service]]));
    this.energy.start(aim, this.dice);
    this.heat = aim.minimize === "period" ? PERIOD_HEAT : LATENCY_HEAT;
    this.find = undefined;
    this.refresh();
    return 40 * problem.size;
  }

  sweep(temperature: number, work: number): number {
    const { dice, line, matching, energy } = this;
    const size = this.problem.size;
    this.refresh();
    matching.reweigh(GROWTH, DECAY);
    const active = this.activeLength();
    this.work = 3 * size;
    matching.steps = 0;
    while (this.work + matching.steps < work) {
      const place = dice.below(active);
      const kind = dice.float();
      const other = kind < SWAPS_BY_COST ? this.similarTo(place) : dice.near(place, size);
      this.work += 6;
      if (kind < SWAPS) {
        if (!line.swap(place, other)) continue;
      } else if (kind < (1 + SWAPS) / 2) line.shift(place, other);
      else line.shift(other, place);
      if (!this.attempt(temperature * dice.exponential())) continue;
      if (energy.isPromising(matching.shortfall, this.latency, this.logScale, this.find)) this.record();
    }
    return this.work + matching.steps;
  }

  /** The place of a service of about the same cost. */
  private similarTo(place: number): number {
    const rank = this.dice.near(this.costRank[this.line.order[place]], this.problem.size);
    return this.line.placeOf[this.byCost[rank]];
  }

  /** Makes the drafted move if it adds at most `allowance` to the energy. */
  private attempt(allowance: number): boolean {
    const { line, matching, factor, energy, logScale } = this;
    const cost = this.logs.cost;
    let volume = this.volume[line.first];
    for (let place = line.first; place <= line.last; place++) {
      const service = line.draft[place];
      matching.set(service, cost[service] + volume);
      volume += factor[service];
    }
    this.work += (line.last - line.first) >> 1;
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
    line.commit();
    this.updateVolumes();
    this.latency = latency;
    return true;
  }

  private updateVolumes(): void {
    const { line, volume, factor } = this;
    for (let place = line.first; place <= line.last; place++) {
      volume[place + 1] = volume[place] + factor[line.order[place]];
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
    const { energy, matching, line } = this;
    const period = matching.longestTime();
    const latency = Math.log(this.latency) + this.logScale;
    const [overrun, value] = [energy.overrun(period, latency), energy.value(period, latency)];
    this.work += line.order.length >> 2;
    if (!improves(overrun, value, this.find)) return;
    const order = line.order.slice();
    const after = this.problem.goal.shape === "chain" ? () => chainOf(order) : undefined;
    this.find = { ranks: matching.rankOf.slice(), order, overrun, value, after };
    energy.follow(this.find);
    matching.allow(energy.targetPeriod);
    this.work += 50 + order.length;
  }

  /** How many places, from the head, hold every service that could matter even on the slowest server. */
  private activeLength(): number {
    const { energy, logs, line, volume } = this;
    const harmless = Math.min(energy.targetPeriod, energy.countsLatency ? this.logScale - NEGLIGIBLE : Infinity);
    const limit = harmless + logs.speed[logs.speed.length - 1];
    let length = line.order.length;
    while (length > 1 && volume[length - 1] + logs.cost[line.order[length - 1]] <= limit) length--;
    return length;
  }
}
