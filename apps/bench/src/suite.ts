import type { Pool } from "./run/pool.js";

/** What a suite runs with. */
export interface Context {
  /** Whether to run a small part, only to see that all is well. */
  readonly quick: boolean;
  /** The seed of each row's first instance. The others follow it. */
  readonly seed: number;
  readonly pool: Pool;
  /** A folder for input files. It is removed at the end. */
  readonly scratch: string;
}

/** A table for the docs. */
export interface Table {
  /** It goes between `<!-- generated: NAME -->` and `<!-- end: NAME -->` in a page of the results. */
  readonly name: string;
  /** Columns titled "Target" and "Result" are printed, and left out of the docs. */
  readonly markdown: string;
  /** What was run: how many instances, with which seeds and limits. */
  readonly method: string;
  /** Wrong answers and crashes. A missed target is not a fault. */
  readonly faults?: readonly string[];
}

export interface Findings {
  readonly tables: readonly Table[];
  /** SVG text by name. It is written to `figures/NAME.svg`. */
  readonly figures?: Readonly<Record<string, string>>;
}

/** A set of benchmarks that can be run by its name. */
export interface Suite {
  readonly name: string;
  readonly summary: string;
  /** Whether it runs the built CLI. */
  readonly usesCli?: boolean;
  run(context: Context): Promise<Findings>;
}
