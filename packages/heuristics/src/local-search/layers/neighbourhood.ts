/**
 * Plans as layers, for the latency of independent services. Some best plan has this form (section 5.2,
 * Proposition 5), and its latency is the sum over the layers of volume × largest cost/speed.
 *
 * The state is each service's layer and each layer's *cap*: the cost/speed that its members should not
 * exceed. A service then needs a speed of cost/cap, and servers are matched to the needs by rank. The
 * energy is the latency at the caps, plus a penalty for the speed that is missing. So one move can lower
 * a whole layer, where a walk over allocations would have to speed up all of its members in turn.
 * A layer's time is the period that it needs, so a bound on the period is one more penalty for each layer.
 */
import type { Problem } from "@filterplan/model";
import { costsOf, effectiveSelectivities, type Logs, plain, slownessOf } from "../estimates.js";
import { Matching } from "../matching.js";
import { improves, type Neighbourhood, type Objective, type Solution, type Start } from "../neighbourhood.js";
import type { Range, Xorshift } from "../xorshift.js";
import { cutIntoLayers } from "./cut.js";
import { Layering } from "./layering.js";

/** Selectivities stay within e to this power either way, so that one can be divided out of a product again. */
const LARGEST_LOG_SELECTIVITY = 35;
/** The penalty for missing speed to start with, which keeps the caps from sinking. */
const FIRST_PENALTY = 0.3;

interface Setting {
  readonly temperatures: Range;
  /** The least penalty for missing speed. */
  readonly penalty: Range;
  /** What a sweep does to the penalty of a constraint that is broken, and of one that is not. */
  readonly growth: number;
  readonly decay: number;
}
const UNBOUNDED: Setting = { temperatures: [1.5e-4, 1.5e-2], penalty: [0.006, 0.05], growth: 1.1, decay: 0.85 };
/** Close to the least period, a little speed is worth much latency, and few points meet every constraint. */
const BOUNDED: Setting = { temperatures: [1e-3, 2e-2], penalty: [0.03, 0.15], growth: 1.3, decay: 0.95 };
/** Walks start from different numbers of layers: they take the bound for looser. */
const LOOSENESS: Range = [1, 1.25];
/** The shares of moves that change a cap, and the layer of one service. The rest exchange two services. */
const CAP_MOVES = 0.07;
const SINGLE_MOVES = 0.5;
/** A cap moves by up to half of itself, or by that halved up to this many times. */
const STEP_OCTAVES = 8;

export class LayerNeighbourhood implements Neighbourhood {
  best: Solution | undefined;

  private readonly matching: Matching;
  private readonly selectivity: Float64Array;
  private layering!: Layering;
  /** In units of the scale, on the fastest server. */
  private cost = new Float64Array(0);
  /** By rank: the fastest speed over this one. */
  private readonly slowness: Float64Array;
  private readonly times: Float64Array;
  private logCap = new Float64Array(0);
  private latency = 1;
  private logScale = 0;
  private penalty = 1;
  private maxPeriod = Infinity;
  private setting = UNBOUNDED;

  constructor(
    private readonly problem: Problem,
    private readonly logs: Logs,
    private readonly random: Xorshift,
  ) {
    this.matching = new Matching(logs.speed);
    this.selectivity = effectiveSelectivities(problem, logs).map((log) => plain(log, LARGEST_LOG_SELECTIVITY));
    this.slowness = slownessOf(logs);
    this.times = new Float64Array(problem.size);
  }

  get temperatures(): Range {
    return this.setting.temperatures;
  }

  start({ ranks }: Start, { maxPeriod }: Objective, logScale: number): number {
    const { problem, logs, random, selectivity, times } = this;
    this.logScale = logScale;
    this.cost = costsOf(logs, logScale);
    this.updateTimes(ranks);
    this.maxPeriod = maxPeriod;
    const period = Math.exp(maxPeriod - logScale);
    const isBounded = period < 1;
    this.setting = isBounded ? BOUNDED : UNBOUNDED;
    const layerOf = cutIntoLayers(times, selectivity, isBounded ? period * random.within(LOOSENESS) : period);
    this.layering = new Layering(selectivity, layerOf, times, period);
    this.logCap = Float64Array.from(this.layering.cap, (cap) => Math.log(cap) + logScale);
    this.penalty = random.within(this.setting.penalty);
    const needs = logs.cost.map((cost, service) => cost - this.logCap[layerOf[service]]);
    this.matching.load(needs, FIRST_PENALTY / this.penalty);
    this.matching.allow(0);
    this.best = undefined;
    this.refresh();
    return 100 * problem.size;
  }

  sweep(temperature: number, work: number): number {
    const { random, matching, layering, setting } = this;
    const size = this.problem.size;
    const layers = this.logCap.length;
    let done = 3 * size;
    matching.reweigh(setting.growth, setting.decay);
    layering.reweigh(setting.growth, setting.decay);
    this.latency = layering.latency();
    matching.steps = 0;
    while (done + matching.steps < work) {
      const allowance = temperature * random.exponential();
      const kind = random.float();
      if (kind < CAP_MOVES || layers === 1) {
        this.moveCap(random.below(layers), allowance);
        done += size >> 3;
      } else {
        const rank = random.below(random.below(2) === 0 ? size : 1 + random.near(0, size));
        const service = matching.holder[rank];
        if (kind < CAP_MOVES + SINGLE_MOVES) this.moveService(service, allowance);
        else this.exchange(service, matching.holder[random.near(rank, size)], allowance);
      }
      done += 8 + (layers >> 2);
    }
    this.refresh();
    return done + matching.steps;
  }

  private moveCap(layer: number, allowance: number): void {
    const { random, matching, logCap } = this;
    const { cap, layerOf } = this.layering;
    const step = (random.float() - 0.5) / (1 << random.below(STEP_OCTAVES));
    const before = cap[layer];
    cap[layer] *= Math.exp(step);
    for (let service = 0; service < layerOf.length; service++) {
      if (layerOf[service] === layer) matching.set(service, this.logs.cost[service] - logCap[layer] - step);
    }
    if (this.settle(this.layering.latency(), allowance)) logCap[layer] += step;
    else cap[layer] = before;
  }

  private moveService(service: number, allowance: number): void {
    const { random, layering, logCap } = this;
    const from = layering.layerOf[service];
    const to = from + (random.below(2) === 0 ? -1 : 1) * (random.below(4) === 0 ? 2 : 1);
    if (to < 0 || to >= logCap.length) return;
    layering.move(service, to);
    if (!this.accepts(service, service, allowance)) layering.move(service, from);
  }

  private exchange(a: number, b: number, allowance: number): void {
    const { layering } = this;
    const layerOfA = layering.layerOf[a];
    const layerOfB = layering.layerOf[b];
    if (layerOfA === layerOfB) return;
    layering.move(a, layerOfB);
    layering.move(b, layerOfA);
    if (this.accepts(a, b, allowance)) return;
    layering.move(a, layerOfA);
    layering.move(b, layerOfB);
  }

  /** Evaluates the new layers of two services, which may be the same one. */
  private accepts(a: number, b: number, allowance: number): boolean {
    const { layering, matching, logCap, logs } = this;
    const latency = layering.latency();
    // Even with no speed missing afterwards, the move could be rejected.
    if (this.rise(latency) - this.penalty * matching.shortfall > allowance) return false;
    matching.set(a, logs.cost[a] - logCap[layering.layerOf[a]]);
    matching.set(b, logs.cost[b] - logCap[layering.layerOf[b]]);
    return this.settle(latency, allowance);
  }

  /** Keeps the changes to the matching if the move adds at most `allowance` to the energy. */
  private settle(latency: number, allowance: number): boolean {
    const added = this.matching.addedShortfall();
    const accepted = this.rise(latency) + this.penalty * added <= allowance && !this.matching.gaveUp;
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

  /** Evaluates the layers on the servers that their members got, and keeps them if that is the best of the walk. */
  private refresh(): void {
    const { layering, matching } = this;
    layering.recount();
    this.latency = layering.latency();
    this.updateTimes(matching.rankOf);
    const caps = layering.longestBy(this.times);
    const value = Math.log(layering.latency(caps)) + this.logScale;
    const violation = Math.max(0, Math.log(layering.longestTime(caps)) + this.logScale - this.maxPeriod);
    if (improves(violation, value, this.best)) this.best = { ranks: matching.rankOf.slice(), violation, value };
  }

  private updateTimes(ranks: ArrayLike<number>): void {
    const { times, cost, slowness } = this;
    for (let service = 0; service < times.length; service++) times[service] = cost[service] * slowness[ranks[service]];
  }
}
