import {
  boundOn,
  compile,
  Driver,
  figureOf,
  InputError,
  type InstanceInput,
  logOf,
  type Problem,
  quote,
  refusal,
} from "@filterplan/model";
import { logWanted, MARGIN, offerSimplePlans } from "./ceiling.js";
import type { Subject } from "./common/encoding.js";
import { tiersOf } from "./common/tiers.js";
import { decline, type Formulation, formulations } from "./formulations.js";
import { asciiQuote } from "./program/comment.js";
import type { Term } from "./program/program.js";
import { writeLp } from "./program/write-lp.js";
import { writeMps } from "./program/write-mps.js";

/** CPLEX LP format, or free MPS format. */
export type ProgramFormat = "lp" | "mps";

/** Solvers take a cost from 10²⁰ up for infinite, and lose accuracy long before. */
const LARGEST_LOG_COST = Math.log(1e15);
/** Past this, the usual tolerance of 10⁻⁶ would be magnified to the size of the whole objective. */
const LARGEST_FACTOR = 1e6;

/**
 * An instance as an integer program for another solver. It minimises the natural logarithm of the period
 * (`ilp-period`) or the latency itself (`ilp-latency`, `ilp-latency-compact`). Comments at its head explain the
 * variables. It does not load HiGHS.
 *
 * @throws InputError if the instance is not valid, or the program does not apply to it.
 */
export function exportProgram(instance: InstanceInput, algorithmName: string, format: ProgramFormat): string {
  const formulation = formulations.find(({ name }) => name === algorithmName);
  if (!formulation) {
    const names = formulations.map(({ name }) => name).join(", ");
    throw new InputError(`${quote(String(algorithmName))} is not an integer program; choose one of ${names}`);
  }
  if (format !== "lp" && format !== "mps")
    throw new InputError(`${quote(String(format))} is not a format; choose lp or mps`);

  const subject = subjectOf(formulation, compile(instance));
  const { program, objective, legend, isRelaxed } = formulation.encode(subject);
  if (isRelaxed) refuse(formulation, "the times span too wide a range for one program; use ilp-latency, or solve");
  const unit = objective === "share" ? Math.exp(subject.logCeiling) : 1;
  const scaled = { ...program, objective: program.objective.map(([cost, variable]): Term => [cost * unit, variable]) };
  const comments = [`${formulation.name}, written by filterplan`, ...legend, ...describeIndices(subject)];
  return format === "lp" ? writeLp(scaled, comments) : writeMps(scaled, comments);
}

function subjectOf(formulation: Formulation, problem: Problem): Subject {
  const condition = (): string | undefined => decline(formulation, problem, "export");
  const reason = refusal({ ...formulation, guarantee: "exact", kind: "program", condition }, problem);
  if (reason) refuse(formulation, reason);

  const { minimize } = problem.goal;
  const tiers = tiersOf(problem);
  const search = new Driver(problem).search(formulation.name);
  offerSimplePlans(search, tiers);
  const wanted = logWanted(search);
  const bound = boundOn(problem.goal, minimize);
  if (bound?.n === 0n)
    refuse(formulation, `a bound of 0 on the ${minimize} leaves it no scale; remove the bound, or use solve`);
  if (wanted === -Infinity && minimize === "period")
    refuse(formulation, "the least period is 0, which has no logarithm; use solve");

  // Any ceiling is above a latency of 0.
  const aboveWanted = wanted === -Infinity ? 0 : wanted + MARGIN;
  const logCeiling = Math.min(aboveWanted, bound ? logOf(bound) + 4 * problem.rounding : Infinity);
  if (minimize === "latency" && Math.abs(logCeiling) > LARGEST_LOG_COST) {
    const magnitude = `1e${Math.round(logCeiling / Math.LN10)}`;
    refuse(
      formulation,
      `a latency near ${magnitude} is outside the range of solvers, 1e-15 to 1e15; give the costs in another unit`,
    );
  }
  return { problem, tiers, logCeiling, largestFactor: LARGEST_FACTOR };
}

/** What the indices in the names of variables stand for. */
function describeIndices({ problem, tiers }: Subject): string[] {
  return [
    ...problem.instance.services.map(({ id }, i) => `service ${i + 1}: ${asciiQuote(id)}`),
    ...tiers.flatMap(({ speed, pools }, u) =>
      [...new Set(pools)].map((pool) => {
        const count = pools.filter((other) => other === pool).length;
        return `tier ${u + 1}, speed ${figureOf(speed)}: ${count} of ${asciiQuote(problem.pools[pool].id)}`;
      }),
    ),
  ];
}

function refuse({ name }: Formulation, reason: string): never {
  throw new InputError(`${name} does not apply: ${reason}`);
}
