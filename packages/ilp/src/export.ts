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

/** How to export a program. */
export interface ExportOptions {
  /** Hears that the objective is scaled, and by how much. The head of the file says so too. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/**
 * The powers of ten between which a latency is left in its own unit. Solvers' tolerances are absolute: cbc takes no
 * solution that is better by less than 10⁻⁵, and all lose accuracy on large costs.
 */
const [LEAST_POWER, MOST_POWER] = [-1, 9];
/** Past this, the usual tolerance of 10⁻⁶ would be magnified to the size of the whole objective. */
const LARGEST_FACTOR = 1e6;

/**
 * An instance as an integer program for another solver. It minimises the natural logarithm of the period
 * (`ilp-period`) or the latency (`ilp-latency`, `ilp-latency-compact`), which is scaled by a power of 1,000 if it
 * is very small or large. Comments at its head say by which, and explain the variables. It does not load HiGHS.
 *
 * @throws InputError if the instance is not valid, or the program does not apply to it.
 */
export function exportProgram(
  instance: InstanceInput,
  algorithmName: string,
  format: ProgramFormat,
  options: ExportOptions = {},
): string {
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
  const power = objective === "share" ? scalingPower(subject.logCeiling) : 0;
  const unit = objective === "share" ? Math.exp(subject.logCeiling + power * Math.LN10) : 1;
  const meaning = `The objective is the latency${power === 0 ? "" : ` times 1e${power}: multiply it by 1e${-power}`}.`;
  if (power !== 0) options.onWarning?.(`the program is scaled, to suit the tolerances of solvers. ${meaning}`);
  const scaled = { ...program, objective: program.objective.map(([cost, variable]): Term => [cost * unit, variable]) };
  const comments = [
    `${formulation.name}, written by filterplan`,
    ...(objective === "share" ? [meaning] : []),
    ...legend,
    ...describeIndices(subject),
  ];
  return format === "lp" ? writeLp(scaled, comments) : writeMps(scaled, comments);
}

/** The power of ten that brings a ceiling to between 1 and 1,000, or 0 if it needs none. */
function scalingPower(logCeiling: number): number {
  const magnitude = logCeiling / Math.LN10;
  return magnitude >= LEAST_POWER && magnitude <= MOST_POWER ? 0 : -3 * Math.floor(magnitude / 3);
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
