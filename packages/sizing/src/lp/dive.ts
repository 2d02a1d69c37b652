/** Depth-first branch and bound with a limit on nodes: a heuristic for a small integer program. */
import type { Meter, Steps } from "@filterplan/model";
import { atLeast, atMost, type Row, type Term } from "./program.js";
import type { Simplex } from "./simplex.js";

/** The cells of all the tableaus that wait their turn. */
const MOST_CELLS = 1e7;
/** A share of the objective that rounding up may cost with no look at rounding down. */
const NEGLIGIBLE = 1e-4;

/** A sum of variables that must be whole. */
export interface Integer {
  readonly terms: readonly Term[];
}

export function valueOfSum({ terms }: Integer, values: Float64Array): number {
  let value = 0;
  for (const term of terms) value += values[term[1]];
  return value;
}

export function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= 1e-9 + 1e-13 * value;
}

/** The two rows between which a fractional value is cut off, up first. */
export function split({ terms }: Integer, value: number): Row[] {
  return [atLeast(terms, Math.ceil(value)), atMost(terms, Math.floor(value))];
}

/**
 * The best whole solution found with an objective above the cutoff. It branches on the first of `integers` that is
 * fractional, and takes the better child first. After its first solution it tries `extraNodes` more.
 */
export function* dive(
  root: Simplex,
  integers: readonly Integer[],
  cutoff: number,
  extraNodes: number,
  meter: Meter,
): Steps<Simplex | undefined> {
  let best: Simplex | undefined;
  const open = [root];
  for (let nodes = 3 * integers.length + extraNodes + 1; nodes > 0 && open.length > 0; ) {
    const node = open.pop() as Simplex;
    if (node.status === "unknown") yield* node.solve(meter);
    if (node.status !== "optimal") continue;
    if (node.objective <= (best ? best.objective + 1e-10 * Math.abs(best.objective) : cutoff)) continue;
    nodes--;
    const values = node.values();
    const fractional = integers.find((integer) => !isWhole(valueOfSum(integer, values)));
    if (!fractional) {
      best = node;
      nodes = Math.min(nodes, extraNodes);
      continue;
    }
    const [up, down] = split(fractional, valueOfSum(fractional, values)).map((row) => node.withRow(row));
    const reached = (yield* up.solve(meter)) ? up.objective : -Infinity;
    // Rounding down can move a fraction from one variable to another without end, so it has to be worth it.
    const isCostly = reached < node.objective - NEGLIGIBLE * Math.abs(node.objective);
    open.push(...(isCostly && (yield* down.solve(meter)) && down.objective > reached ? [up, down] : [down, up]));
    if (open.length > 2 && open.length * node.size > MOST_CELLS) open.shift();
  }
  return best;
}
