import type { Problem } from "@filterplan/model";
import type { Program, Row } from "../program/program.js";
import type { Layout } from "./layout.js";
import type { Tier } from "./tiers.js";

/** What an encoder works from. */
export interface Subject {
  readonly problem: Problem;
  readonly tiers: readonly Tier[];
  /** The program may leave out plans whose objective has a logarithm above this. It is finite. */
  readonly logCeiling: number;
  /** The most by which one row may magnify a variable, and with it the solver's errors. */
  readonly largestFactor: number;
}

/** A program, and the ways between its solutions and plans. */
export interface Encoding {
  readonly program: Program;
  /** Whether the objective is the logarithm of the value, or the value as a share of the ceiling. */
  readonly objective: "logarithm" | "share";
  /** Whether a coefficient had to be cut down, so that the program may put a plan's value too low. */
  readonly isRelaxed?: boolean;
  /** What the variables mean, for the head of an exported file. */
  readonly legend: readonly string[];
  decode(values: ArrayLike<number>): Layout;
  /** The binaries that are 1 for a plan at least as good as this one. */
  encode(layout: Layout): number[];
  /** Rows that cut off a solution, and otherwise only solutions whose plans are no better, in exact arithmetic. */
  exclude(values: ArrayLike<number>): Row[];
}
