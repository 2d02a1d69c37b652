/** The best plan so far, and what a better one must reach. */
import {
  checkSizing,
  createInstance,
  type Fraction,
  type Instance,
  parseNumber,
  type SizingPlan,
} from "@filterplan/model";
import { dot, sum } from "../arrays.js";
import { inversionsOf, loadsOf } from "../ordering/loads.js";
import { type Problem, toDouble } from "../problem.js";
import type { Filling } from "../staffing/machine.js";
import { type Aim, type Stages, timesOf } from "../staffing/relaxation.js";
import { planOf, rateOf, type Solution, workersOf } from "./solution.js";

/** Half of the one part in 10⁹ that "optimal" allows. The other half is left for rounding. */
const TOLERANCE = 5e-10;
/** Doubles this close count as equal between plans, and are decided exactly against the target. */
const CLOSE = 1e-12;
/** The relaxation looks no further than this many times the incumbent's throughput, which keeps its numbers in scale. */
const HORIZON = 100;

/** With a throughput, the price is made least, and otherwise the period. */
export interface Goal {
  readonly throughput?: Fraction;
  readonly budget?: Fraction;
}

export class Incumbent {
  best?: Solution;
  readonly minimize: Aim["minimize"];
  readonly step: number;
  /** Whether plans of the same price are wanted too, for they may have fewer stages or keep the written order. */
  wantsTies = false;
  private readonly throughput: number;
  private readonly budget: number;
  /** The instance with no target to meet, and the same with no sample, which is quick to check a plan against. */
  private whole?: Instance;
  private bare?: Instance;

  constructor(
    readonly problem: Problem,
    readonly goal: Goal,
  ) {
    const { kinds, priceStep } = problem;
    this.minimize = goal.throughput ? "price" : "period";
    this.step = toDouble(priceStep);
    this.throughput = goal.throughput ? toDouble(goal.throughput) || 1e-200 : 0;
    const all = sum(kinds.map(({ count, price }) => count * price));
    this.budget = goal.budget ? Math.min(all, toDouble(goal.budget.div(priceStep).floor().mul(priceStep))) : all;
  }

  /** Of the best plan, or Infinity. */
  get value(): number {
    return this.best?.[this.minimize] ?? Infinity;
  }

  /** A plan is better only if its period or price is below this. */
  get cutoff(): number {
    if (this.minimize === "period") return this.value * (1 - TOLERANCE);
    const margin = Math.max(this.step / 2, (this.best?.price ?? this.budget) * TOLERANCE);
    return !this.best ? this.budget + margin : this.value + (this.wantsTies ? margin : -margin);
  }

  get aim(): Aim {
    const { minimize, throughput, best } = this;
    if (minimize === "price") {
      const budget = !best ? this.budget : Math.max(0, best.price - (this.wantsTies ? 0 : this.step));
      return { minimize, least: throughput, most: throughput, budget };
    }
    const most = best ? HORIZON / best.period : this.guess();
    return { minimize, least: 1 / this.cutoff, most, budget: this.budget };
  }

  /** A bound on the price goes up to the next price that a plan can have. */
  roundUp(bound: number): number {
    return this.minimize === "price" ? Math.ceil((bound / this.step) * (1 - CLOSE) - 1e-9) * this.step : bound;
  }

  /** Keeps a plan if it is valid, meets the goal and is the best. `unfit` is for one that fails the first two. */
  offer(stages: Stages, machines: readonly Filling[]): "best" | "no-better" | "unfit" {
    const { problem, best } = this;
    const order = stages.flat();
    const times = timesOf(problem, stages, loadsOf(problem, order));
    const workers = workersOf(problem, stages, machines);
    const solution = {
      stages,
      machines,
      period: 1 / Math.min(...stages.map((_, s) => rateOf(workers[s], times[s]))),
      price: sum(machines.map(({ kind, count }) => count * problem.kinds[kind].price)),
      inversions: inversionsOf(problem, order),
    };
    if (solution.period * this.throughput > 1 + CLOSE || solution.price > this.budget * (1 + CLOSE)) return "unfit";
    if (best && this.compare(solution, best) >= 0) return "no-better";
    if (!this.isExactlyFit(solution)) return "unfit";
    this.best = solution;
    return "best";
  }

  /** The objective; then the price, the stages, the distance from the written order, and the period. */
  private compare(a: Solution, b: Solution): number {
    const by = (key: "period" | "price"): number =>
      Math.abs(a[key] - b[key]) <= CLOSE * Math.min(a[key], b[key]) ? 0 : a[key] - b[key];
    return (
      by(this.minimize) ||
      by("price") ||
      a.stages.length - b.stages.length ||
      a.inversions - b.inversions ||
      by("period")
    );
  }

  private isExactlyFit(solution: Solution): boolean {
    const isClose = solution.period * this.throughput > 1 - CLOSE;
    const { exact } = checkSizing(this.instanceFor(isClose), planOf(this.problem, solution));
    if (!exact || this.goal.budget?.lt(parseNumber(exact.price))) return false;
    return !isClose || !this.goal.throughput?.mul(parseNumber(exact.period)).gt(1n);
  }

  /** A stage whose workers, by stage and kind, fall short of the goal's throughput. It is decided exactly. */
  shortStage(stages: Stages, workers: readonly (readonly number[])[]): number | undefined {
    const { problem, goal } = this;
    if (!goal.throughput) return undefined;
    // Only the rates are in question, so one machine of each kind has room for anything.
    const has = Object.fromEntries(problem.resources.map((name) => [name, 1e80]));
    const whole = this.instanceFor(true);
    const roomy = { ...whole, servers: whole.servers.map((pool) => ({ ...pool, has })) };
    const machines = problem.kinds.map((_, kind) => ({ kind, count: 1, workers: workers.map((team) => team[kind]) }));
    const { exact, bottleneck } = checkSizing(roomy, planOf(problem, { stages, machines }));
    return exact && goal.throughput.mul(parseNumber(exact.period)).gt(1n) ? bottleneck?.stage : undefined;
  }

  /** The exact figures of a plan, whatever the goal. */
  check(plan: SizingPlan): ReturnType<typeof checkSizing> {
    return checkSizing(this.instanceFor(true), plan);
  }

  private instanceFor(withSample: boolean): Instance {
    const { instance, kinds } = this.problem;
    const { fuse, reserve } = instance.target ?? {};
    const input = {
      services: instance.services,
      servers: kinds.flatMap(({ pools }) => pools),
      target: { fuse, reserve },
    };
    this.bare ??= createInstance(input);
    if (!withSample || !instance.sample) return this.bare;
    this.whole ??= createInstance({ ...input, sample: instance.sample });
    return this.whole;
  }

  /** More throughput than the machines are likely to give. */
  private guess(): number {
    const { problem } = this;
    const loads = loadsOf(problem, problem.written);
    const rates = problem.kinds.map(({ count, has, cost }) => (count * Math.max(1, ...has)) / (dot(loads, cost) || 1));
    return HORIZON * sum(rates);
  }
}
