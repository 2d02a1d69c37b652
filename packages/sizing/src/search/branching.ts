/** How a node is divided: by a count that is fractional, or else by the next service, or else by the next cut. */
import type { Meter, Steps } from "@filterplan/model";
import { range } from "../arrays.js";
import { isWhole, split, valueOfSum } from "../lp/dive.js";
import { available, type Order, startingWith } from "../ordering/loads.js";
import type { Problem } from "../problem.js";
import { mayShare } from "../staffing/capacity.js";
import type { Relaxation, Sequence } from "../staffing/relaxation.js";
import type { Node, Relaxed } from "./node-bound.js";

const MOST_CANDIDATES = 8;
/** While the sequence is open, a count is branched on only if that closes this share of the gap on both sides. */
const WORTHWHILE = 0.03;

export function isComplete({ size }: Problem, { stages }: Sequence): boolean {
  return stages.flat().length === size;
}

/** Strong branching over the coarsest counts. Gives no nodes if none is worth it. */
export function* branchOnCount(
  problem: Problem,
  node: Node,
  { relaxation, simplex, orders }: Relaxed,
  cutoff: number,
  meter: Meter,
): Steps<Node[]> {
  if (simplex.status !== "optimal") return [];
  const values = simplex.values();
  const estimate = relaxation.valueAt(simplex.objective);
  const ceiling = Math.max(estimate, Math.min(cutoff, 1.5 * estimate));
  const fractional = relaxation.counts.filter((count) => !isWhole(valueOfSum(count, values)));
  let best = { score: isComplete(problem, node) ? -Infinity : WORTHWHILE, children: [] as Node[] };
  for (const count of fractional.slice(0, MOST_CANDIDATES)) {
    const value = valueOfSum(count, values);
    const gains: number[] = [];
    for (const row of split(count, value)) {
      const child = simplex.withRow(row);
      const reached = (yield* child.solve(meter)) ? relaxation.valueAt(child.objective) : Infinity;
      gains.push(Math.min(1, (reached - estimate) / (ceiling - estimate)) || 0);
    }
    const score = Math.min(...gains) + Math.max(...gains) * (isComplete(problem, node) ? 0.1 : 0.01);
    if (score <= best.score) continue;
    const [key] = count.keys;
    const branches = [
      { key, side: "least", count: Math.ceil(value) },
      { key, side: "most", count: Math.floor(value) },
    ] as const;
    best = { score, children: branches.map((branch) => ({ ...node, orders, branches: [...node.branches, branch] })) };
  }
  return best.children;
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
