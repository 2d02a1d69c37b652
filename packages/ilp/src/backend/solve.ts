import type { CallbackData, Highs, Model } from "highs";
import { keepsBinaryRows, type Program } from "../program/program.js";
import { toModelData } from "./matrix.js";
import { MAGNIFICATION, settings } from "./settings.js";

/** A simplex iteration costs about this much work, and one more unit for each entry of the matrix. */
const WORK_PER_ITERATION = 5000;

/** How to run the solver, and whom to tell. The callbacks are called while it blocks the thread. */
export interface Run {
  readonly seconds: number;
  readonly seed: number;
  readonly presolve: boolean;
  /** The binaries that are 1 in a starting solution. */
  readonly start?: readonly number[];
  /** A better solution has been found. */
  onSolution(values: Float64Array): void;
  /** Gets the dual bound, and the work since the last call in units of about 10 ns. Returns whether to stop. */
  onProgress(bound: number, work: number): boolean;
}

/** How a run ended, in the solver's own judgement. `failed` is numerical trouble. */
export type Ending =
  | { readonly status: "optimal"; readonly values: Float64Array; readonly bound: number }
  | { readonly status: "infeasible" | "stopped" | "failed" };

/** Solves a program with HiGHS. */
export function solveProgram(highs: Highs, program: Program, run: Run): Ending {
  const objective = program.objective.map(
    ([coefficient, variable]) => [coefficient * MAGNIFICATION, variable] as const,
  );
  const data = toModelData({ ...program, objective });
  return highs.withModel(data, (model): Ending => {
    model.options.set(settings(run.presolve, run.seed));
    if (Number.isFinite(run.seconds)) model.options.set("time_limit", run.seconds);
    if (run.start) setStart(model, program, run.start);
    const status = watch(highs, model, program, run);
    const { optimal, infeasible, unboundedOrInfeasible, timeLimit, interrupted } = highs.constants.modelStatus;
    // Every variable is bounded, so no program is unbounded.
    if (status === infeasible || status === unboundedOrInfeasible) return { status: "infeasible" };
    if (status === timeLimit || status === interrupted) return { status: "stopped" };
    const values = status === optimal ? model.getSolution().colValue : undefined;
    if (!values || !keepsBinaryRows(program, values)) return { status: "failed" };
    const bound = Number(model.info.get("mip_dual_bound")) / MAGNIFICATION;
    return { status: "optimal", values, bound };
  });
}

/** Fixes every binary. HiGHS works out the other variables. */
function setStart(model: Model, { variables }: Program, start: readonly number[]): void {
  const ones = new Set(start);
  const indices = [...variables.keys()].filter((index) => variables[index].binary);
  if (indices.length > 0) model.setSolution({ indices, values: indices.map((index) => (ones.has(index) ? 1 : 0)) });
}

/** Runs the model with its callbacks, and gives its status. */
function watch(highs: Highs, model: Model, program: Program, run: Run): number {
  const entries = program.rows.reduce((sum, { terms }) => sum + terms.length, 0);
  const { mipImprovingSolution, mipInterrupt } = highs.constants.callbackType;
  let iterations = 0;
  const workSinceLastCall = ({ mip_total_lp_iterations }: CallbackData): number => {
    const more = Math.max(0, Number(mip_total_lp_iterations ?? 0) - iterations);
    iterations += more;
    return (1 + more) * (WORK_PER_ITERATION + entries);
  };
  return model.run({
    [mipImprovingSolution]({ data }) {
      if (data.mip_solution && keepsBinaryRows(program, data.mip_solution)) run.onSolution(data.mip_solution);
    },
    [mipInterrupt](event) {
      const bound = (event.data.mip_dual_bound ?? -Infinity) / MAGNIFICATION;
      if (run.onProgress(bound, workSinceLastCall(event.data))) event.interrupt();
    },
  }).modelStatus;
}
