/**
 * Staffing as an integer program with every machine in it, solved by HiGHS. It is needed only where workers that fit on
 * all the machines together will not pack onto them one by one.
 */
import type { loadHighs } from "@filterplan/ilp";
import type { Budget } from "@filterplan/model";
import { range, sum } from "../arrays.js";
import { atLeast, atMost, Program, type Term } from "../lp/program.js";
import type { Problem, Profile } from "../problem.js";
import { addMachine, type Filling } from "./machine.js";
import type { Aim } from "./relaxation.js";

export type Highs = Awaited<ReturnType<typeof loadHighs>>;

/** Past this many machines of a kind, they are taken in blocks that are filled alike, and the program proves nothing. */
const MOST_APART = 12;
/** HiGHS stops at an absolute gap, so the objective is made large. */
const MAGNIFICATION = 1e4;

const SETTINGS = {
  output_flag: false,
  // Its aggregator calls some feasible programs infeasible, and its probing overruns the time limit.
  presolve_rule_off: (1 << 12) | (1 << 15),
  mip_rel_gap: 0,
  mip_feasibility_tolerance: 1e-8,
  mip_max_nodes: 300,
  mip_allow_restart: false,
  mip_heuristic_run_feasibility_jump: false,
};

export interface Staffed {
  readonly machines?: readonly Filling[];
  /** Whether no staffing that the aim wants is better, to the solver's tolerance. */
  readonly isBest: boolean;
}

/** `times` is by stage and kind. `profiles` has the reserve too. */
export function staffByMachine(
  highs: Highs,
  { kinds }: Problem,
  aim: Aim,
  profiles: readonly Profile[],
  times: readonly (readonly number[])[],
  budget: Budget,
): Staffed {
  const program = new Program();
  const byPrice = aim.minimize === "price";
  const reference = aim.least || aim.most;
  const throughput = program.variable(aim.most / reference, byPrice ? 0 : MAGNIFICATION);
  program.require(atLeast([[1, throughput]], aim.least / reference));
  const dearest = Math.max(...kinds.map(({ price }) => price)) || 1;
  const blocks = kinds.flatMap((kind, k) => {
    const affordable = Math.min(kind.count, Math.floor((aim.budget / kind.price) * (1 + 1e-12)));
    return blocksOf(kind.price > 0 ? affordable : kind.count).map((count) => {
      const used = program.variable(1, byPrice ? (-MAGNIFICATION * count * kind.price) / dearest : 0);
      return { kind: k, count, used, workers: addMachine(program, kind, profiles, used) };
    });
  });
  const prices = blocks.map(({ kind, count, used }): Term => [(count * kinds[kind].price) / dearest, used]);
  program.require(atMost(prices, aim.budget / dearest));
  profiles.forEach(({ minWorkers, maxWorkers }, s) => {
    const workers = blocks.map(({ count, workers }): Term => [count, workers[s]]);
    program.require(atLeast(workers, minWorkers));
    program.require(atMost(workers, maxWorkers));
    if (s === times.length) return;
    const rates = blocks.map(({ kind, count, workers }): Term => {
      return [(count * Math.min(1 / times[s][kind], aim.most)) / reference, workers[s]];
    });
    program.require(atLeast([...rates, [-1, throughput]], 0));
  });
  const { values, isSolved } = solve(highs, program, budget);
  const machines = blocks
    .map(({ kind, count, workers }) => ({ kind, count, workers: workers.map((v) => Math.round(values?.[v] ?? 0)) }))
    .filter(({ workers }) => sum(workers) > 0);
  const isCapped = !byPrice && values !== undefined && values[throughput] >= (aim.most / reference) * (1 - 1e-6);
  return { ...(values && { machines }), isBest: isSolved && !isCapped && blocks.every(({ count }) => count === 1) };
}

/** Sizes of which some add up to any number of machines. */
function blocksOf(machines: number): number[] {
  if (machines <= MOST_APART) return range(0, machines).map(() => 1);
  const sizes = [1, 1, 1];
  while (sum(sizes) < machines) sizes.push(Math.min(sum(sizes) - 1, machines - sum(sizes)));
  return sizes;
}

/** Every variable but the first is whole. */
function solve(
  highs: Highs,
  { variables, rows }: Program,
  budget: Budget,
): { values?: Float64Array; isSolved: boolean } {
  const entries = rows.map(({ terms }) => terms.filter(([coefficient]) => coefficient !== 0));
  const sizes = entries.flat().map(([coefficient]) => Math.abs(coefficient));
  // HiGHS drops or refuses entries outside this range.
  if (sizes.some((size) => size < 1e-8 || size > 1e12)) return { isSolved: false };
  const starts = [0];
  for (const { length } of entries) starts.push(starts[starts.length - 1] + length);
  const shape = { numCols: variables.length, numRows: rows.length };
  const [values, indices] = [0, 1].map((part) => entries.flat().map((term) => term[part]));
  const data = {
    ...shape,
    colCost: variables.map(({ gain }) => -gain),
    colLower: variables.map(() => 0),
    colUpper: variables.map(({ most }) => most),
    rowLower: rows.map(() => -Infinity),
    rowUpper: rows.map(({ bound }) => bound),
    integrality: variables.map((_, v) => (v === 0 ? 0 : 1)),
    matrix: { ...shape, format: "csr" as const, starts, indices, values },
  };
  return highs.withModel(data, (model) => {
    model.options.set({ ...SETTINGS, time_limit: Math.min(budget.secondsLeft(), 1e9) });
    const { modelStatus } = model.run();
    budget.spend(5e5 + Math.max(0, Number(model.info.get("simplex_iteration_count"))) * (5000 + sizes.length));
    const { optimal, infeasible, unboundedOrInfeasible } = highs.constants.modelStatus;
    const isFound = Number(model.info.get("primal_solution_status")) === highs.constants.solutionStatus.feasible;
    const isSolved = [optimal, infeasible, unboundedOrInfeasible].some((status) => status === modelStatus);
    return { ...(isFound && { values: model.getSolution().colValue }), isSolved };
  });
}
