/**
 * The linear relaxation of staffing, for a sequence that may be only partly decided.
 *
 * Variables: the throughput; the machines of each kind; for each stage and kind, the workers.
 * Rows: each stage keeps up with the throughput and keeps its limits on workers; the workers on a kind fit in all its
 * machines together; the price is within the budget.
 *
 * A service that is in no stage yet stands for its share of one. Its busy workers hold all that it uses. Its other
 * workers hold all but the CPU, which serves the services that it is fused with. Where the order is open, the loads are
 * any mix of orders, which are columns that the caller adds.
 */
import { dot, range, sum } from "../arrays.js";
import type { Integer } from "../lp/dive.js";
import { atLeast, atMost, Program, sumOf, type Term } from "../lp/program.js";
import { loadsOf, type Order } from "../ordering/loads.js";
import { CPU, type Problem, type Profile } from "../problem.js";
import { capacitiesOf, fuse, roomFor } from "./capacity.js";

/** An order cut into stages. */
export type Stages = readonly Order[];

/** What is decided of a sequence. The first `fixed` services of `order` stay, and the first of those form `stages`. */
export interface Sequence {
  readonly order: Order;
  readonly fixed: number;
  readonly stages: Stages;
}

/** The plans to look among, and what to make least. */
export interface Aim {
  readonly minimize: "period" | "price";
  /** Plans with less throughput are not wanted. */
  readonly least: number;
  /** More throughput counts as this much. Where the price is made least, it is `least`. */
  readonly most: number;
  readonly budget: number;
}

/** A whole number of machines or of workers. */
export interface Count extends Integer {
  /** Names that hold for any sequence: the machines of a kind, or the workers of a service's stage, on a kind or all. */
  readonly keys: readonly number[];
  /** How much of the scarcest resource one more takes, as a share of all there is. */
  readonly weight: number;
}

/** A stage, a service that is in none yet, or the reserve. */
interface Unit {
  readonly services: Order;
  readonly profile: Profile;
  readonly isStage: boolean;
  /** By kind: a worker's time for each item that enters the pipeline or, where the load is open, that reaches it. */
  readonly times: readonly number[];
  readonly isOpen: boolean;
}

/** In the price objective, what missing the whole throughput costs, as a multiple of the budget. */
const PENALTY = 1e3;
/** Rounding a count of this size costs too little to search over. */
const LARGE = 1000;

export function complete(stages: Stages): Sequence {
  const order = stages.flat();
  return { order, fixed: order.length, stages };
}

/** By stage and kind: one worker's time for each item that enters the pipeline. */
export function timesOf({ kinds }: Problem, stages: Stages, loads: Float64Array): number[][] {
  return stages.map((stage) => kinds.map(({ cost }) => stage.reduce((time, i) => time + loads[i] * cost[i], 0)));
}

export class Relaxation {
  readonly program: Program = new Program();
  /** The coarsest first. */
  readonly counts: Count[] = [];
  /** The variables for machines, by kind. */
  readonly machines: readonly number[];
  /** Whether the machines are among the counts. Otherwise all may be used. */
  readonly choosesMachines: boolean;
  /** The variables for workers, by unit and kind. The reserve comes after the stages. */
  readonly workers: number[][][] = [];
  /** For each service whose load is open: its row, and the coefficient there of an order's load. */
  readonly demands: { readonly service: number; readonly row: number; readonly scale: number }[] = [];
  /** The row by which the orders add up to the throughput, or −1. */
  readonly convexity: number;
  /** The bound on the throughput's variable. */
  readonly most: number;
  private readonly throughput: number;
  /** The throughput's variable is the throughput times this, which makes it about the number of busy workers. */
  private readonly scale: number;
  private readonly penalty: number = 0;
  /** By kind: the variables for workers, with what each worker holds. */
  readonly held: { variable: number; profile: Profile }[][];

  constructor(
    private readonly problem: Problem,
    private readonly aim: Aim,
    sequence: Sequence,
    loads: Float64Array = loadsOf(problem, sequence.order),
  ) {
    const { program } = this;
    const { kinds, priceStep } = problem;
    const step = Number(priceStep);
    const isOpen = sequence.fixed < problem.size;
    const byPrice = aim.minimize === "price";
    const cheapest = range(0, problem.size).map((i) => Math.min(...kinds.map(({ cost }) => cost[i])));
    this.scale = Math.max(dot(loads, cheapest), 1 / aim.most);
    this.most = aim.most * this.scale;
    // Missing the throughput has a price while columns may be lacking, so that the program stays feasible.
    if (byPrice && isOpen) this.penalty = (PENALTY * (aim.budget + step)) / this.most;
    this.throughput = program.variable(this.most, byPrice ? this.penalty : 1);
    program.require(atMost([[1, this.throughput]], this.most));
    if (byPrice && !isOpen) program.require(atLeast([[1, this.throughput]], this.most * (1 - 1e-14)));
    this.convexity = isOpen ? program.require(atMost([[1, this.throughput]], 0)) : -1;
    this.machines = kinds.map(({ count, price }) => {
      const most = Math.min(count, price > 0 ? Math.floor((aim.budget / price) * (1 + 1e-12)) : count);
      const variable = program.variable(most, byPrice ? -price : 0);
      program.require(atMost([[1, variable]], most));
      return variable;
    });
    const prices = kinds.map(({ price }, k): Term => [price, this.machines[k]]);
    const isOver = sum(prices.map(([price, v]) => price * program.variables[v].most)) > aim.budget * (1 + 1e-12);
    if (isOver) program.require(atMost(prices, aim.budget * (1 + 1e-14)));
    this.choosesMachines = isOver || byPrice;
    if (this.choosesMachines) {
      for (const [price, v] of prices)
        this.counts.push({ terms: [[1, v]], keys: [-v], weight: 1e3 + price, large: LARGE });
    }
    this.held = kinds.map(() => []);
    for (const unit of this.unitsOf(sequence, loads)) this.addUnit(unit);
    for (const k of kinds.keys()) this.addCapacities(k);
    this.counts.sort((a, b) => b.weight - a.weight);
  }

  /** The period or the price at a value of the objective. A period is 0 where only `most` limits the throughput. */
  valueAt(objective: number): number {
    if (this.aim.minimize === "price") return this.penalty * this.most - objective;
    return objective >= this.most * (1 - 1e-9) ? 0 : this.scale / Math.max(0, objective);
  }

  /** The objective that a value needs. */
  objectiveAt(value: number): number {
    return this.aim.minimize === "price" ? this.penalty * this.most - value : this.scale / value;
  }

  private unitsOf({ order, fixed, stages }: Sequence, loads: Float64Array): Unit[] {
    const { problem } = this;
    const { kinds, reserve, fuses } = problem;
    const units: Unit[] = timesOf(problem, stages, loads).map((times, s) => {
      return { services: stages[s], profile: fuse(problem, stages[s]), isStage: true, times, isOpen: false };
    });
    if (reserve)
      units.push({
        services: [problem.size],
        profile: reserve,
        isStage: true,
        times: kinds.map(() => 0),
        isOpen: false,
      });
    for (const at of range(sum(stages.map(({ length }) => length)), order.length)) {
      const [i, isOpen] = [order[at], at >= fixed];
      const times = kinds.map(({ cost }) => cost[i] * (isOpen ? 1 : loads[i]));
      units.push({ services: [i], profile: problem.profiles[i], isStage: !fuses[i], times, isOpen });
    }
    return units;
  }

  private addUnit({ services, profile, isStage, times, isOpen }: Unit): void {
    const { program, aim, problem } = this;
    const idle = { ...profile, uses: profile.uses.with(CPU, 0) };
    const isCounted = isStage || idle.uses.some((amount) => amount > 0);
    const workers = problem.kinds.map((kind, k) => {
      const most = Math.min(profile.maxWorkers, roomFor(kind, profile) * program.variables[this.machines[k]].most);
      return (!most ? [] : isStage || !isCounted ? [profile] : [profile, idle]).map((holds) => {
        const variable = program.variable(most);
        this.held[k].push({ variable, profile: holds });
        return variable;
      });
    });
    this.workers.push(workers);
    const usable = range(0, workers.length).filter((k) => workers[k].length > 0);
    const all = sumOf(workers.flat());
    const fastest = Math.min(...usable.map((k) => times[k]));
    const needed = isOpen || !usable.length ? 0 : Math.ceil(aim.least * fastest * (1 - 1e-12));
    if (isCounted || !usable.length) program.require(atLeast(all, Math.max(profile.minWorkers, needed)));
    if (profile.maxWorkers < Infinity) program.require(atMost(all, profile.maxWorkers));
    if (isCounted) this.addCounts(services, profile, workers, fastest);
    // One whole worker that does more than `most` counts as doing that much.
    const counted = times.map((time) => (isStage && !isOpen ? Math.max(time, 1 / aim.most) : time));
    const least = Math.min(...usable.map((k) => counted[k]));
    if (least === 0 || least === Infinity) return;
    const supply = usable.map((k): Term => [-least / counted[k], workers[k][0]]);
    const scale = least / this.scale;
    if (isOpen) this.demands.push({ service: services[0], row: program.require(atMost(supply, 0)), scale });
    else program.require(atMost([[scale, this.throughput], ...supply], 0));
  }

  private addCounts(services: Order, profile: Profile, workers: readonly number[][], time: number): void {
    const { uses, minWorkers, maxWorkers } = profile;
    const large = maxWorkers < Infinity ? Infinity : LARGE * minWorkers;
    const total = (r: number): number =>
      sum(this.problem.kinds.map(({ has }, k) => has[r] * this.program.variables[this.machines[k]].most));
    // Among stages that hold the same, the small ones are rounded first, and the large ones take what is left.
    const weight = Math.max(...uses.map((amount, r) => amount / total(r) || 0)) / (1 + time / this.scale / 10);
    const keys = (k: number): number[] => services.map((i) => i * (workers.length + 1) + k);
    this.counts.push({ terms: sumOf(workers.flat()), keys: keys(workers.length), weight, large });
    if (workers.filter(({ length }) => length > 0).length < 2) return;
    for (const [k, own] of workers.entries()) {
      if (own.length > 0) this.counts.push({ terms: sumOf(own), keys: keys(k), weight: weight / 4, large });
    }
  }

  private addCapacities(k: number): void {
    const [held, machines] = [this.held[k], this.machines[k]];
    const profiles = held.map(({ profile }) => profile);
    for (const { amounts, capacity } of capacitiesOf(this.problem.kinds[k], profiles)) {
      const largest = Math.max(...amounts);
      if (largest === 0) continue;
      const terms = held.map(({ variable }, at): Term => [amounts[at] / largest, variable]);
      this.program.require(atMost([...terms, [-capacity / largest, machines]], 0));
    }
    for (const { variable, profile } of held.filter(({ profile }) => profile.uses.every((amount) => amount === 0))) {
      const needsMachine: Term[] = [
        [1, variable],
        [-profile.maxWorkers, machines],
      ];
      this.program.require(atMost(needsMachine, 0));
    }
  }
}
