/**
 * Problem: the order, the cuts, the workers and the machines with the least period, or the least price.
 * Guarantee: a lower bound at any time. Given the time, it proves the optimum, unless the workers of some sequence will
 * not pack as the relaxation has them and there are too many machines for HiGHS to take one by one.
 * Method: best-first branch and price.
 */
import type { Budget, Meter, Steps } from "@filterplan/model";
import FlatQueue from "flatqueue";
import { sum } from "../arrays.js";
import { improveOrder } from "../ordering/insertion.js";
import { inversionsOf, loadsOf, type Order } from "../ordering/loads.js";
import { profilesOf } from "../staffing/capacity.js";
import { type Highs, staffByMachine } from "../staffing/machine-program.js";
import { type Sequence, type Stages, timesOf } from "../staffing/relaxation.js";
import { branchOnSequence, branchOnShortage, branchStrongly, isComplete } from "./branching.js";
import type { Incumbent } from "./incumbent.js";
import { inherit, type Node, problemAt, type Relaxed, relax, tighten } from "./node-bound.js";
import { firstCuts, place, staff, teamsIn } from "./staff.js";

/** About 500 bytes each. */
const MOST_NODES = 500_000;
/** A node gets a dive, or a search for cutting planes, while those have had less than their share of the work. */
const SHARES = { dives: 0.15, planes: 0.05 };

export class BranchAndBound {
  /** Set while the search waits for {@link BranchAndBound.highs}, which its caller then loads. */
  needsHighs = false;
  highs?: Highs;
  /** The order that the latest relaxation favours, cut into stages, for the annealing to take. */
  readonly hints: Stages[] = [];
  private readonly open = new FlatQueue<Node>();
  private current?: Node;
  /** The first cutting planes are on credit. */
  private readonly spent = { dives: 0, planes: -5e5 };
  /** The least bound of the nodes that could be neither settled nor divided. */
  private unsettled = Infinity;
  /** The sequences that have had a dive, and those that HiGHS has had, with whether it settled them. */
  private readonly tried = new Set<string>();
  private readonly settled = new Map<string, boolean>();

  constructor(
    private readonly incumbent: Incumbent,
    root: Sequence,
    private readonly budget: Budget,
  ) {
    this.push({ ...root, branches: [], predecessors: incumbent.problem.predecessors, orders: [root.order], bound: 0 });
  }

  /** No plan has a lower period or price, unless the incumbent does. */
  get bound(): number {
    return Math.min(this.current?.bound ?? Infinity, this.open.peek()?.bound ?? Infinity, this.unsettled);
  }

  *steps(): Steps<void> {
    for (let isRoot = true; this.open.length > 0; isRoot = false) {
      let node = this.open.pop() as Node;
      this.current = node;
      if (isRoot && node.fixed < this.incumbent.problem.size) node = yield* this.withFirstOrder(node);
      if (this.isWanted(node)) for (const child of yield* this.divide(node, isRoot)) this.push(child);
      this.current = undefined;
      if (this.budget.spend(200)) yield;
    }
  }

  /** Among equal bounds, deeper nodes come first, and then those nearer to the written order. */
  private push(node: Node): void {
    const depth = node.fixed + node.stages.flat().length + node.branches.length;
    const distance = inversionsOf(this.incumbent.problem, node.order.slice(0, node.fixed));
    const tie = 1 / (1 + depth) + distance / 1e4;
    if (this.open.length < MOST_NODES) this.open.push(node, node.bound * (1 + 1e-11 * tie) + 1e-290 * tie);
    else this.unsettled = Math.min(this.unsettled, node.bound);
  }

  private isWanted({ bound, order, fixed, stages }: Node): boolean {
    const { problem, cutoff, best, wantsTies, step } = this.incumbent;
    if (bound >= cutoff) return false;
    if (!wantsTies || !best || bound < best.price - step / 2) return true;
    const rest = order.slice(stages.flat().length);
    const alone = rest.filter((i) => !problem.fuses[i]).length;
    const fewest = stages.length + alone + Number(rest.length > alone);
    return (fewest - best.stages.length || inversionsOf(problem, order.slice(0, fixed)) - best.inversions) < 0;
  }

  private *divide(node: Node, isRoot: boolean): Steps<Node[]> {
    const { incumbent, budget } = this;
    const { problem, best: first } = incumbent;
    const relaxed = yield* relax(incumbent, node, budget, isRoot ? (orders) => this.tryOrders(orders) : undefined);
    if (!this.isWanted(node)) return [];
    if (this.isDue("planes") && (yield* tighten(problem, relaxed, this.meterFor("planes")))) {
      this.tried.clear();
      return [{ ...node, orders: relaxed.orders }];
    }
    const [stages] = firstCuts(problem, relaxed.orders[0]);
    this.hints[0] = stages;
    if (node.fixed < problem.size && this.isDue("dives")) yield* this.tryStages(stages, 0);
    // A bound of 0 comes from the horizon of the relaxation, which a better plan has moved.
    const before = node.bound > 0 ? incumbent.best : first;
    if (isComplete(problem, node)) yield* this.tryStages(node.stages, 20);
    if (incumbent.best !== before) return [node];
    const children = yield* branchStrongly(problem, node, relaxed, incumbent.cutoff, budget);
    if (children.length > 0) return children;
    if (isComplete(problem, node)) return yield* this.settle(node, relaxed);
    const next = branchOnSequence(problemAt(problem, node), node, relaxed.orders);
    if (node.fixed < problem.size) for (const child of next) yield* inherit(incumbent, relaxed, child, budget);
    return next;
  }

  /** Staffs an order that is cheap where each service costs what it takes of its scarcest resource. */
  private *withFirstOrder(root: Node): Steps<Node> {
    const { problem } = this.incumbent;
    const weights = problem.profiles.map(({ uses }, i) => {
      const rates = uses.map((amount, r) =>
        sum(problem.kinds.map(({ count, has, cost }) => (count * has[r]) / amount / cost[i] || 0)),
      );
      return 1 / Math.min(...rates.filter((_, r) => uses[r] > 0));
    });
    const order = yield* improveOrder(problem, weights, root.order, root.fixed, this.budget);
    yield* this.tryOrders([order]);
    this.current = { ...root, orders: [order] };
    return this.current;
  }

  private *tryOrders([order]: readonly Order[]): Steps<void> {
    const cuts = firstCuts(this.incumbent.problem, order);
    this.hints[0] = cuts[0];
    for (const stages of cuts.slice(0, 2)) yield* this.tryStages(stages, 0);
  }

  private *tryStages(stages: Stages, extraNodes: number): Steps<void> {
    if (this.tried.has(stages.join("|"))) return;
    this.tried.add(stages.join("|"));
    yield* staff(this.incumbent, stages, extraNodes, this.meterFor("dives"));
  }

  private isDue(task: keyof typeof SHARES): boolean {
    return this.spent[task] < SHARES[task] * this.budget.spent;
  }

  private meterFor(task: keyof typeof SHARES): Meter {
    return {
      spend: (work) => {
        this.spent[task] += work;
        return this.budget.spend(work);
      },
    };
  }

  /** A node whose counts are all whole. It comes back if it gives a better plan, since the relaxation is then tighter. */
  private *settle(node: Node, { relaxation, simplex }: Relaxed): Steps<Node[]> {
    const { incumbent, budget } = this;
    const { problem, best: before } = incumbent;
    const { stages } = node;
    const key = stages.join("|");
    if (this.settled.get(key)) return [];
    if (simplex.status === "optimal") {
      const teams = teamsIn(relaxation, simplex);
      yield* place(incumbent, stages, teams, budget);
      const short = incumbent.best === before ? incumbent.shortStage(stages, teams.workers) : undefined;
      if (short !== undefined) return branchOnShortage(node, relaxation, short, teams.workers[short]);
    }
    const isOpen = incumbent.best === before && !this.settled.has(key);
    this.needsHighs = isOpen && !this.highs;
    while (this.needsHighs) yield;
    if (isOpen && this.highs) {
      const times = timesOf(problem, stages, loadsOf(problem, node.order));
      const profiles = profilesOf(problem, stages);
      const { machines, isBest } = staffByMachine(this.highs, problem, incumbent.aim, profiles, times, budget);
      const verdict = machines && incumbent.offer(stages, machines);
      if (isBest || verdict !== "best") this.settled.set(key, isBest && verdict !== "unfit");
    }
    if (incumbent.best !== before) return [node];
    if (!this.settled.get(key)) this.unsettled = Math.min(this.unsettled, node.bound);
    return [];
  }
}
