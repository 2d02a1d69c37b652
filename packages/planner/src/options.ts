import { type Algorithm, InputError, type Options } from "@filterplan/model";

/** How to solve. */
export interface SolveOptions extends Options {
  /** One algorithm to run alone, or its name. Default: `auto`, which picks and combines them. */
  readonly algorithm?: string | Algorithm;
  /** Algorithms of your own. They can be named in `algorithm`, and `auto` uses those that apply. Default: none. */
  readonly extraAlgorithms?: readonly Algorithm[];
  /** Whether `auto` goes on to break ties and to look for an `alternative`. Default: true. */
  readonly breakTies?: boolean;
}

/** Checks the options that the planner adds. The driver checks the rest. */
export function checkOwnOptions(options: Omit<SolveOptions, keyof Options>): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new InputError("expected an object of options, such as { timeLimit: 5 }");
  }
  const { algorithm = "auto", extraAlgorithms = [], breakTies = true } = options;
  if (typeof algorithm !== "string" && !isAlgorithm(algorithm)) {
    throw new InputError([{ path: ["algorithm"], message: "expected a name, or what defineAlgorithm gives" }]);
  }
  if (typeof breakTies !== "boolean")
    throw new InputError([{ path: ["breakTies"], message: "expected true or false" }]);
  if (!Array.isArray(extraAlgorithms) || !extraAlgorithms.every(isAlgorithm)) {
    throw new InputError([{ path: ["extraAlgorithms"], message: "expected a list of what defineAlgorithm gives" }]);
  }
}

function isAlgorithm(value: Algorithm): boolean {
  return Array.isArray(value?.supports) && typeof value.run === "function";
}
