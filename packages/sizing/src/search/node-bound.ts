/**
 * The bound of a node: its relaxation, with the orders found by column generation. The multipliers give each service
 * one cost for its load, and the cheapest order at those costs is the next column, or shows that there is none.
 */
import type { Meter, Steps } from "@filterplan/model";
import { dot, leastBy } from "../arrays.js";
import { atLeast, atMost, lift, type Term } from "../lp/program.js";
import { Simplex } from "../lp/simplex.js";
import { cheapestOrder } from "../ordering/cheapest-order.js";
import { improveOrder } from "../ordering/insertion.js";
import { loadsOf, type Order, workOfLoads } from "../ordering/loads.js";
import type { Problem } from "../problem.js";
import { separate } from "../staffing/cutting-planes.js";
import { Relaxation, type Sequence } from "../staffing/relaxation.js";
import type { Incumbent } from "./incumbent.js";

const MOST_COLUMNS = 200;
/** Of the search for a child's cheapest order at its parent's multipliers. */
const MOST_STATES = 3;
/** The search for the cheapest order goes on until it leaves no more than this share of the node's gap. */
const SHARE_OF_GAP = 0.1;

/** A limit on one of a relaxation's counts. */
export interface Branch {
  readonly key: number;
  readonly side: "least" | "most";
  readonly count: number;
}

/** The plans that start with a sequence and keep some limits. */
export interface Node extends Sequence {
  readonly branches: readonly Branch[];
  /** The problem's own, and those that branching has added. */
  readonly predecessors: Problem["predecessors"];
  /** Orders with the sequence's prefix, to start the relaxation from. */
  readonly orders: readonly Order[];
  /** None of the wanted plans has a lower period or price. It rises while the node is worked on. */
  bound: number;
}

/** An order, as a variable of the relaxation. */
export interface Column {
  readonly order: Order;
  readonly loads: Float64Array;
  readonly variable: number;
}

export interface Relaxed {
  readonly relaxation: Relaxation;
  readonly simplex: Simplex;
  readonly columns: readonly Column[];
  /** The orders in the solution, with the most used first. */
  readonly orders: readonly Order[];
  /** By service: the cost of its load, by the last multipliers. */
  readonly weights: readonly number[];
  /** The Lagrangian bound on the plans whose orders cost at least this much at those weights. */
  readonly boundAt: (cost: number) => number;
}

/** The problem of ordering at a node. Any of its orders keeps the precedences, as `written` must. */
export function problemAt(problem: Problem, { predecessors, order }: Node): Problem {
  return predecessors === problem.predecessors ? problem : { ...problem, predecessors, written: order };
}

/** Raises the node's bound. `onOrders` gets the orders in use before the long search for a cheaper one. */
export function* relax(
  incumbent: Incumbent,
  node: Node,
  meter: Meter,
  onOrders?: (orders: readonly Order[]) => Steps<void>,
): Steps<Relaxed> {
  const [problem, { minimize }] = [problemAt(incumbent.problem, node), incumbent];
  const relaxation = new Relaxation(problem, incumbent.aim, node);
  const { program, counts, demands, convexity, most } = relaxation;
  for (const { key, side, count } of node.branches) {
    const terms = counts.find(({ keys }) => keys.includes(key))?.terms;
    if (terms) program.require((side === "least" ? atLeast : atMost)(terms, count));
  }
  meter.spend(workOfLoads(problem) + 150 * program.variables.length);
  const simplex = Simplex.of(program);
  const columns: Column[] = [];
  const weights = problem.selectivity.map(() => 0);
  const add = (order: Order): void => {
    const loads = loadsOf(problem, order);
    const entries = demands.map(({ service, row, scale }): Term => [loads[service] * scale, row]);
    columns.push({ order, loads, variable: simplex.addColumn({ gain: 0, most }, [[-1, convexity], ...entries]) });
    meter.spend(workOfLoads(problem) + simplex.size / 10);
  };
  const inUse = (): Order[] => {
    const values = simplex.values();
    const used = columns.filter(({ variable }) => values[variable] > 0);
    used.sort((a, b) => values[b.variable] - values[a.variable]);
    return used.length > 0 ? used.map(({ order }) => order) : [node.order];
  };
  const valueAt = (objective: number): number =>
    objective === -Infinity ? Infinity : incumbent.roundUp(relaxation.valueAt(objective));
  const raise = (bound: number): void => {
    if (bound > node.bound) node.bound = bound;
  };
  let boundAt: Relaxed["boundAt"] = () => 0;
  if (convexity >= 0) node.orders.forEach(add);
  for (;;) {
    if (!(yield* simplex.solve(meter)) || convexity < 0) {
      // No order can make an infeasible relaxation feasible, since it may have no throughput at all.
      if (convexity < 0 || simplex.status === "infeasible") raise(valueAt(simplex.bound()));
      break;
    }
    const multipliers = simplex.multipliers();
    // A service with next to no load may seem free, and would then be tried first in one column after another.
    lift(
      program,
      multipliers,
      demands.map(({ row }) => row),
    );
    boundAt = () => 0;
    const worth = multipliers[convexity];
    for (const { service, row, scale } of demands) weights[service] = multipliers[row] * scale;
    const estimate = relaxation.valueAt(simplex.objective);
    const isCheaper = (order: Order): boolean =>
      columns.length < MOST_COLUMNS &&
      dot(weights, loadsOf(problem, order)) < worth * (1 - (estimate < incumbent.cutoff ? 1e-5 : 1e-11));
    const start = leastBy(columns, ({ loads }) => dot(weights, loads)).order;
    let order = yield* improveOrder(problem, weights, start, node.fixed, meter);
    if (!isCheaper(order)) {
      if (onOrders) yield* onOrders(inUse());
      const dual = simplex.bound(multipliers);
      // Each unit of throughput could gain what the cheapest order costs less than the orders in use.
      boundAt = (cost) => {
        const gain = worth * (1 + 1e-13) - cost * (1 - 1e-13);
        return valueAt(minimize === "period" && gain < 1 ? dual / (1 - gain) : dual + gain * most);
      };
      const isEnough = (cost: number): boolean => {
        raise(boundAt(cost));
        const { cutoff } = incumbent;
        return (
          node.bound >= cutoff ||
          estimate - node.bound <= SHARE_OF_GAP * (Math.min(cutoff, 1.1 * estimate) - node.bound)
        );
      };
      const cheapest = yield* cheapestOrder(problem, weights, order, node.fixed, isEnough, meter);
      order = cheapest.order;
      if (isEnough(cheapest.bound) || !isCheaper(order)) break;
    }
    add(order);
  }
  return { relaxation, simplex, columns, orders: inUse(), weights, boundAt };
}

/** Looks for cutting planes against a relaxation's solution, and gives whether there are any. */
export function* tighten({ kinds }: Problem, { relaxation, simplex }: Relaxed, meter: Meter): Steps<boolean> {
  if (simplex.status !== "optimal") return false;
  const { held, machines, choosesMachines, program } = relaxation;
  const values = simplex.values();
  let isCut = false;
  for (const [k, kind] of kinds.entries()) {
    const workers = held[k].map(({ profile, variable }) => ({ profile, workers: values[variable] }));
    const count = choosesMachines ? values[machines[k]] : program.variables[machines[k]].most;
    if (yield* separate(kind, workers, count, meter)) isCut = true;
  }
  return isCut;
}

/** Raises the bound of a child with a longer prefix by its parent's multipliers, which is far quicker than its own. */
export function* inherit(incumbent: Incumbent, { weights, boundAt }: Relaxed, child: Node, meter: Meter): Steps<void> {
  let states = 0;
  const isEnough = (cost: number): boolean => boundAt(cost) >= incumbent.cutoff || ++states > MOST_STATES;
  const problem = problemAt(incumbent.problem, child);
  const { bound } = yield* cheapestOrder(problem, weights, child.order, child.fixed, isEnough, meter);
  if (boundAt(bound) > child.bound) child.bound = boundAt(bound);
}
