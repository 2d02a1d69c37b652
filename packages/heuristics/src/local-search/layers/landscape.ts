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
import { type Logs, plain } from "../estimates.js";
import { type Aim, type Find, improves, type Landscape, type Point } from "../landscape.js";
import { Matching } from "../matching.js";
import { cutIntoLayers } from "./cut.js";

const LEAST_SELECTIVITY = 1e-15;
const HEAT: Range = [1.5e-4, 1.5e-2];
const STRENGTH: Range = [0.3, 2];
/** The least charge for missing speed, and the charge to start with, which keeps the bars from sinking. */
const CHARGE: Range = [0.015, 0.08];
const FIRST_CHARGE = 0.3;
/** What a sweep does to the charge at a rank that falls short, and at one that does not. */
const GROWTH = 1.15;
const DECAY = 0.88;
/** The shares of moves that change a bar, and the layer of one service. The rest exchange two services. */
const BAR_MOVES = 0.1;
const SINGLE_MOVES = 0.5;
/** A bar moves by up to half of itself, or by that halved up to this many times. */
const STEP_OCTAVES = 8;

export class LayerLandscape implements Landscape {
  readonly heat = HEAT;
  find: Find | undefined;

  private readonly matching: Matching;
  /** At most 1, since nothing waits for an expander. */
  private readonly selectivity: Float64Array;
  private readonly layerOf: Int32Array;
  private logBar = new Float64Array(0);
  /** The bars in units of the scale. */
  private bar = new Float64Array(0);
  /** By layer: the product of its selectivities. */
  private pass = new Float64Array(0);
  private latency = 1;
  private logScale = 0;
  private charge = 1;

  constructor(
    private readonly problem: Problem,
    private readonly logs: Logs,
    private readonly dice: Dice,
  ) {
    this.matching = new Matching(logs.speed);
    this.selectivity = logs.selectivity.map((log) => Math.max(LEAST_SELECTIVITY, Math.exp(Math.min(log, 0))));
    this.layerOf = new Int32Array(problem.size);
  }

  start({ ranks }: Point, _aim: Aim, logScale: number): number {
    const { logs, layerOf, dice } = this;
    const times = logs.cost.map((cost, service) => plain(cost - logs.speed[ranks[service]] - logScale));
    // Taking the filters for stronger or weaker than they are makes walks start from different numbers of layers.
    this.bar = cutIntoLayers(times, this.selectivity, dice.within(STRENGTH), layerOf);
    this.logBar = this.bar.map((bar) => Math.log(bar) + logScale);
    this.pass = new Float64Array(this.bar.length);
    this.logScale = logScale;
    this.charge = dice.within(CHARGE);
    this.matching.load(
      logs.cost.map((cost, service) => cost - this.logBar[layerOf[service]]),
      FIRST_CHARGE / this.charge,
    );
    this.find = undefined;
    this.refresh();
    return 100 * this.problem.size;
  }

  sweep(temperature: number, work: number): number {
    const { dice, matching, problem } = this;
    const layers = this.bar.length;
    matching.reweigh(GROWTH, DECAY);
    let done = 3 * problem.size;
    matching.steps = 0;
    while (done + matching.steps < work) {
      const allowance = temperature * dice.exponential();
      const kind = dice.float();
      if (kind < BAR_MOVES || layers === 1) {
        this.moveBar(dice.below(layers), allowance);
        done += problem.size >> 3;
      } else {
        const rank = dice.below(dice.below(2) === 0 ? problem.size : 1 + dice.near(0, problem.size));
        const service = matching.holder[rank];
        if (kind < BAR_MOVES + SINGLE_MOVES) this.moveService(service, allowance);
        else this.exchange(service, matching.holder[dice.near(rank, problem.size)], allowance);
      }
      done += 5 + (layers >> 2);
    }
    this.refresh();
    return done + matching.steps;
  }

  private moveBar(layer: number, allowance: number): void {
    const { dice, layerOf, matching, bar, logBar } = this;
    const step = (dice.float() - 0.5) / (1 << dice.below(STEP_OCTAVES));
    const before = bar[layer];
    bar[layer] *= Math.exp(step);
    for (let service = 0; service < layerOf.length; service++) {
      if (layerOf[service] === layer) matching.set(service, this.logs.cost[service] - logBar[layer] - step);
    }
    if (this.settle(this.latencyAtBars(), allowance)) logBar[layer] += step;
    else bar[layer] = before;
  }

  private moveService(service: number, allowance: number): void {
    const from = this.layerOf[service];
    const to = from + (this.dice.below(2) === 0 ? -1 : 1) * (this.dice.below(4) === 0 ? 2 : 1);
    if (to >= 0 && to < this.bar.length) this.transfer(service, -1, from, to, allowance);
  }

  private exchange(service: number, other: number, allowance: number): void {
    const { layerOf } = this;
    if (layerOf[service] !== layerOf[other]) this.transfer(service, other, layerOf[service], layerOf[other], allowance);
  }

  /** Tries `service` in the layer `to` and, unless it is -1, `other` in the layer `from`. */
  private transfer(service: number, other: number, from: number, to: number, allowance: number): void {
    const { pass, selectivity, matching, logBar, layerOf } = this;
    const cost = this.logs.cost;
    const passFrom = pass[from];
    const passTo = pass[to];
    const factor = other < 0 ? selectivity[service] : selectivity[service] / selectivity[other];
    pass[from] /= factor;
    pass[to] *= factor;
    const latency = this.latencyAtBars();
    // Even with no speed missing afterwards, the move could be too dear.
    if (latency / this.latency - 1 - this.charge * matching.shortfall <= allowance) {
      matching.set(service, cost[service] - logBar[to]);
      if (other >= 0) matching.set(other, cost[other] - logBar[from]);
      if (this.settle(latency, allowance)) {
        layerOf[service] = to;
        if (other >= 0) layerOf[other] = from;
        return;
      }
    }
    pass[from] = passFrom;
    pass[to] = passTo;
  }

  /** Keeps the changes to the matching if the move adds at most `allowance` to the energy. */
  private settle(latency: number, allowance: number): boolean {
    const added = this.matching.addedShortfall();
    const change = (2 * (latency - this.latency)) / (latency + this.latency) + this.charge * added;
    const accepted = change <= allowance && !this.matching.gaveUp;
    if (accepted) {
      this.matching.keep(added);
      this.latency = latency;
    } else this.matching.undo();
    return accepted;
  }

  private latencyAtBars(bar: Float64Array = this.bar): number {
    let latency = 0;
    for (let layer = bar.length - 1; layer >= 0; layer--) latency = bar[layer] + this.pass[layer] * latency;
    return latency;
  }

  /** Clears the rounding that the running products have gathered, and prices the plan on the servers that it got. */
  private refresh(): void {
    const { layerOf, pass, matching, logs } = this;
    const slowest = new Float64Array(pass.length).fill(-Infinity);
    pass.fill(1);
    for (let service = 0; service < layerOf.length; service++) {
      const layer = layerOf[service];
      pass[layer] *= this.selectivity[service];
      slowest[layer] = Math.max(slowest[layer], logs.cost[service] - logs.speed[matching.rankOf[service]]);
    }
    matching.allow(0);
    this.latency = this.latencyAtBars();
    const value = Math.log(this.latencyAtBars(slowest.map((log) => plain(log - this.logScale)))) + this.logScale;
    if (improves(0, value, this.find)) this.find = { ranks: matching.rankOf.slice(), overrun: 0, value };
  }
}
