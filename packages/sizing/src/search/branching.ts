/** How a node is divided: by a count that is fractional or a pair of services that is mixed, or else by the next service, or else by the next cut. */
import type { Meter, Steps } from "@filterplan/model";
import { dot, range } from "../arrays.js";
import { isWhole, split, valueOfSum } from "../lp/dive.js";
import { atMost, type Row, sumOf } from "../lp/program.js";
import { available, type Order, startingWith } from "../ordering/loads.js";
import type { Problem } from "../problem.js";
import { mayShare } from "../staffing/capacity.js";
import type { Relaxation, Sequence } from "../staffing/relaxation.js";
import type { Branch, Node, Relaxed } from "./node-bound.js";

const MOST_CANDIDATES = 8;
/** While the sequence is open, a count is branched on only if that closes this share of the gap on both sides. */
const WORTHWHILE = 0.03;

export function isComplete({ size }: Problem, { stages }: Sequence): boolean {
  return stages.flat().length === size;
}

/** A way to divide a node, with the row by which each child shows in its relaxation. */
type Division = readonly (readonly [row: Row, child: Node])[];

/** Strong branching. Gives no nodes if no division is worth it. */
export function* branchStrongly(
  problem: Problem,
  node: Node,
  relaxed: Relaxed,
  cutoff: number,
  meter: Meter,
): Steps<Node[]> {
  const { relaxation, simplex } = relaxed;
  if (simplex.status !== "optimal") return [];
  const estimate = relaxation.valueAt(simplex.objective);
  const ceiling = Math.max(estimate, Math.min(cutoff, 1.5 * estimate));
  const isLast = isComplete(problem, node);
  let best = { score: isLast ? -Infinity : WORTHWHILE, children: [] as Node[] };
  for (const division of [...byCounts(node, relaxed), ...byPair(node, relaxed)]) {
    const gains: number[] = [];
    for (const [row] of division) {
      const child = simplex.withRow(row);
      const reached = (yield* child.solve(meter)) ? relaxation.valueAt(child.objective) : Infinity;
      gains.push(Math.min(1, (reached - estimate) / (ceiling - estimate)) || 0);
    }
    const score = Math.min(...gains) + Math.max(...gains) * (isLast ? 0.1 : 0.01);
    if (score > best.score) best = { score, children: division.map(([, child]) => child) };
  }
  return best.children;
}

/** The coarsest counts that are fractional, each rounded up or down. */
function byCounts(node: Node, { relaxation, simplex, orders }: Relaxed): Division[] {
  const values = simplex.values();
  const fractional = relaxation.counts.filter((count) => !isWhole(valueOfSum(count, values)));
  return fractional.slice(0, MOST_CANDIDATES).map((count) => {
    const [value, [key]] = [valueOfSum(count, values), count.keys];
    const branches: Branch[] = [
      { key, side: "least", count: Math.ceil(value) },
      { key, side: "most", count: Math.floor(value) },
    ];
    return split(count, value).map((row, at) => [row, { ...node, orders, branches: [...node.branches, branches[at]] }]);
  });
}

/** The two costliest services on which the orders of the solution disagree, each ahead of the other. */
function byPair(node: Node, { simplex, columns, orders, weights }: Relaxed): Division[] {
  if (orders.length < 2) return [];
  const values = simplex.values();
  const used = columns.filter(({ variable }) => values[variable] > 0);
  const flows = used.map(({ variable }) => values[variable]);
  const costs = weights.map(
    (weight, i) =>
      weight *
      dot(
        flows,
        used.map(({ loads }) => loads[i]),
      ),
  );
  const places = used.map(({ order }) => weights.map((_, i) => order.indexOf(i)));
  const flowOf = (a: number, b: number): number =>
    flows.reduce((all, flow, c) => all + (places[c][a] < places[c][b] ? flow : 0), 0);
  let best = { score: 0, a: 0, b: 0 };
  for (const a of weights.keys()) {
    for (const b of range(0, a)) {
      const score = costs[a] * costs[b] * Math.min(flowOf(a, b), flowOf(b, a));
      if (score > best.score) best = { score, a, b };
    }
  }
  const side = (first: number, second: number): Division[number] => {
    const keeps = (order: Order): boolean => order.indexOf(first) < order.indexOf(second);
    const others = columns.filter(({ order }) => !keeps(order)).map(({ variable }) => variable);
    const predecessors = node.predecessors.with(second, [...node.predecessors[second], first]);
    const own = orders.filter(keeps);
    return [atMost(sumOf(others), 0), { ...node, predecessors, order: own[0], orders: own }];
  };
  return best.score > 0 ? [[side(best.a, best.b), side(best.b, best.a)]] : [];
}

export function branchOnSequence(problem: Problem, node: Node, orders: readonly Order[]): Node[] {
  const { order, fixed, stages } = node;
  if (fixed < problem.size) {
    return available(problem, order.slice(0, fixed)).map((service) => {
      const prefix = withForced(problem, [...order.slice(0, fixed), service]);
      const own = orders.map((order) => startingWith(prefix, order));
      return { ...node, order: own[0], fixed: prefix.length, orders: own };
    });
  }
  const rest = order.slice(stages.flat().length);
  return range(0, rest.length)
    .map((left) => rest.slice(0, rest.length - left))
    .filter((stage) => mayShare(problem, stage))
    .map((stage) => ({ ...node, stages: [...stages, stage] }));
}

/** A stage's team misses the throughput by less than the relaxation can see. It needs more workers on some kind. */
export function branchOnShortage(node: Node, relaxation: Relaxation, stage: number, team: readonly number[]): Node[] {
  return relaxation.workers[stage].flatMap(([variable], k) => {
    const count = relaxation.counts.find(({ terms }) => terms.length === 1 && terms[0][1] === variable);
    return count
      ? { ...node, branches: [...node.branches, { key: count.keys[0], side: "least", count: team[k] + 1 }] }
      : [];
  });
}

/** A prefix, and then each service that is the only one that can come next. */
export function withForced(problem: Problem, prefix: Order): Order {
  const next = available(problem, prefix);
  return next.length === 1 ? withForced(problem, [...prefix, ...next]) : prefix;
}
