/**
 * Plans as layers, for the latency of independent services. Some best plan has this form (section 5.2,
 * Proposition 5), and its latency is the sum over the layers of volume × largest cost/speed.
 *
 * The state is each service's layer and each layer's *bar*: the cost/speed that its members should not
 * exceed. A service then needs a speed of cost/bar, and servers are matched to the needs by rank. The
 * energy is the latency at the bars, plus a charge for the speed that is missing. So one move can lower
 * a whole layer, where a walk over allocations would have to speed up all of its members in turn.
 */
import type { Problem } from "@filterplan/model";
import type { Dice, Range } from "../dice.js";
import { costsOf, effectiveSelectivities, type Logs, plain, slownessOf } from "../estimates.js";
import { type Aim, type Find, improves, type Landscape, type Point } from "../landscape.js";
import { Matching } from "../matching.js";
import { cutIntoLayers } from "./cut.js";
import { Stack } from "./stack.js";

/** Selectivities stay within e to this power either way, so that one can be divided out of a product again. */
const LARGEST_LOG_SELECTIVITY = 35;
const HEAT: Range = [1.5e-4, 1.5e-2];
const STRENGTH: Range = [0.3, 2];
/** The least charge for missing speed, and the charge to start with, which keeps the bars from sinking. */
const CHARGE: Range = [0.006, 0.05];
const FIRST_CHARGE = 0.3;
/** What a sweep does to the charge at a rank that falls short, and at one that does not. */
const GROWTH = 1.1;
const DECAY = 0.85;
/** The shares of moves that change a bar, and the layer of one service. The rest exchange two services. */
const BAR_MOVES = 0.07;
const SINGLE_MOVES = 0.5;
/** A bar moves by up to half of itself, or by that halved up to this many times. */
const STEP_OCTAVES = 8;

export class LayerLandscape implements Landscape {
  readonly heat = HEAT;
  find: Find | undefined;

  private readonly matching: Matching;
  private readonly selectivity: Float64Array;
  private stack!: Stack;
  /** In units of the scale, on the fastest server. */
  private cost = new Float64Array(0);
  /** By rank: the fastest speed over this one. */
  private readonly slowness: Float64Array;
  private readonly times: Float64Array;
  private logBar = new Float64Array(0);
  private latency = 1;
  private logScale = 0;
  private charge = 1;

  constructor(
    private readonly problem: Problem,
    private readonly logs: Logs,
    private readonly dice: Dice,
  ) {
    this.matching = new Matching(logs.speed);
    this.selectivity = effectiveSelectivities(problem, logs).map((log) => plain(log, LARGEST_LOG_SELECTIVITY));
    this.slowness = slownessOf(logs);
    this.times = new Float64Array(problem.size);
  }

  start({ ranks }: Point, _aim: Aim, logScale: number): number {
    const { problem, logs, dice, selectivity, times } = this;
    this.logScale = logScale;
    this.cost = costsOf(logs, logScale);
    this.updateTimes(ranks);
    // Taking the filters for stronger or weaker than they are makes walks start from different numbers of layers.
    const strength = dice.within(STRENGTH);
    const tilted = selectivity.map((value) => value ** strength);
    const layerOf = cutIntoLayers(times, tilted);
    this.stack = new Stack(selectivity, layerOf, times);
    this.logBar = Float64Array.from(this.stack.bar, (bar) => Math.log(bar) + logScale);
    this.charge = dice.within(CHARGE);
    const needs = logs.cost.map((cost, service) => cost - this.logBar[layerOf[service]]);
    this.matching.load(needs, FIRST_CHARGE / this.charge);
    this.matching.allow(0);
    this.find = undefined;
    this.refresh();
    return 100 * problem.size;
  }

  sweep(temperature: number, work: number): number {
    const { dice, matching } = this;
    const size = this.problem.size;
    const layers = this.logBar.length;
    let done = 3 * size;
    matching.reweigh(GROWTH, DECAY);
    matching.steps = 0;
    while (done + matching.steps < work) {
      const allowance = temperature * dice.exponential();
      const kind = dice.float();
      if (kind < BAR_MOVES || layers === 1) {
        this.moveBar(dice.below(layers), allowance);
        done += size >> 3;
      } else {
        const rank = dice.below(dice.below(2) === 0 ? size : 1 + dice.near(0, size));
        const service = matching.holder[rank];
        if (kind < BAR_MOVES + SINGLE_MOVES) this.moveService(service, allowance);
        else this.exchange(service, matching.holder[dice.near(rank, size)], allowance);
      }
      done += 8 + (layers >> 2);
    }
    this.refresh();
    return done + matching.steps;
  }

  private moveBar(layer: number, allowance: number): void {
    const { dice, matching, logBar } = this;
    const { bar, layerOf } = this.stack;
    const step = (dice.float() - 0.5) / (1 << dice.below(STEP_OCTAVES));
    const before = bar[layer];
    bar[layer] *= Math.exp(step);
    for (let service = 0; service < layerOf.length; service++) {
      if (layerOf[service] === layer) matching.set(service, this.logs.cost[service] - logBar[layer] - step);
    }
    if (this.settle(this.stack.latency(), allowance)) logBar[layer] += step;
    else bar[layer] = before;
  }

  private moveService(service: number, allowance: number): void {
    const { dice, stack, logBar } = this;
    const from = stack.layerOf[service];
    const to = from + (dice.below(2) === 0 ? -1 : 1) * (dice.below(4) === 0 ? 2 : 1);
    if (to < 0 || to >= logBar.length) return;
    stack.move(service, to);
    if (!this.accepts(service, service, allowance)) stack.move(service, from);
  }

  private exchange(a: number, b: number, allowance: number): void {
    const { stack } = this;
    const layerOfA = stack.layerOf[a];
    const layerOfB = stack.layerOf[b];
    if (layerOfA === layerOfB) return;
    stack.move(a, layerOfB);
    stack.move(b, layerOfA);
    if (this.accepts(a, b, allowance)) return;
    stack.move(a, layerOfA);
    stack.move(b, layerOfB);
  }

  /** Prices the new layers of two services, which may be the same one. */
  private accepts(a: number, b: number, allowance: number): boolean {
    const { stack, matching, logBar, logs } = this;
    const latency = stack.latency();
    // Even with no speed missing afterwards, the move could be too dear.
    if (this.rise(latency) - this.charge * matching.shortfall > allowance) return false;
    matching.set(a, logs.cost[a] - logBar[stack.layerOf[a]]);
    matching.set(b, logs.cost[b] - logBar[stack.layerOf[b]]);
    return this.settle(latency, allowance);
  }

  /** Keeps the changes to the matching if the move adds at most `allowance` to the energy. */
  private settle(latency: number, allowance: number): boolean {
    const added = this.matching.addedShortfall();
    const accepted = this.rise(latency) + this.charge * added <= allowance && !this.matching.gaveUp;
    if (accepted) {
      this.matching.keep(added);
      this.latency = latency;
    } else this.matching.undo();
    return accepted;
  }

  /** About the logarithm of a new latency over the present one. */
  private rise(latency: number): number {
    return (2 * (latency - this.latency)) / (latency + this.latency);
  }

  /** Prices the layers on the servers that their members got, and keeps them if that is the best of the walk. */
  private refresh(): void {
    const { stack, matching } = this;
    stack.recount();
    this.latency = stack.latency();
    this.updateTimes(matching.rankOf);
    const value = Math.log(stack.latency(stack.longestBy(this.times))) + this.logScale;
    if (improves(0, value, this.find)) this.find = { ranks: matching.rankOf.slice(), overrun: 0, value };
  }

  private updateTimes(ranks: ArrayLike<number>): void {
    const { times, cost, slowness } = this;
    for (let service = 0; service < times.length; service++) times[service] = cost[service] * slowness[ranks[service]];
  }
}
