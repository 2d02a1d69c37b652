import { InputError } from "../errors.js";
import type { GoalInput, InstanceInput } from "../instance/types.js";
import { compile, type Problem } from "../problem.js";
import { Driver } from "./driver.js";
import type { Feature } from "./features.js";
import { refusal } from "./refusal.js";
import type { Result } from "./result.js";
import type { Descriptor, Options, Outcome, Search, Steps } from "./types.js";

/** An algorithm that runs in JavaScript. If it can take more than a few milliseconds, `run` is a generator. */
export interface NativeDefinition extends Descriptor {
  readonly kind: "direct" | "search";
  readonly run: (search: Search) => Outcome | Steps<Outcome>;
}

/** An algorithm that loads a solver and calls it. */
export interface ProgramDefinition extends Descriptor {
  readonly kind: "program";
  readonly run: (search: Search) => Promise<Outcome>;
}

/** A function that solves an instance, and carries its own definition. */
export interface NativeAlgorithm extends NativeDefinition {
  (instance: InstanceInput, options?: Options): Result;
}

/** The same for an integer program, whose result is a promise. */
export interface ProgramAlgorithm extends ProgramDefinition {
  (instance: InstanceInput, options?: Options): Promise<Result>;
}

/** Any algorithm. `kind` tells the two types apart. */
export type Algorithm = NativeAlgorithm | ProgramAlgorithm;

/**
 * Makes an algorithm from its definition. The function that it returns checks the instance, refuses with an
 * {@link InputError} what the definition does not list, keeps the limits, and validates and evaluates every plan.
 * What the instance's goal leaves out, it takes from the definition.
 */
export function defineAlgorithm(definition: NativeDefinition): NativeAlgorithm;
export function defineAlgorithm(definition: ProgramDefinition): ProgramAlgorithm;
export function defineAlgorithm(definition: NativeDefinition | ProgramDefinition): Algorithm {
  if (typeof definition?.name !== "string" || !Array.isArray(definition.supports) || !definition.run) {
    throw new InputError("the definition of an algorithm needs a name, a list of what it supports, and a run function");
  }
  const { name, ...rest } = definition;
  const begin = (instance: InstanceInput, options?: Options): Driver => {
    const problem = withOwnGoal(definition, compile(instance), instance.goal);
    const reason = refusal(definition, problem);
    if (reason) throw new InputError(`${name} does not apply: ${reason}`);
    return new Driver(problem, options);
  };
  const solve =
    definition.kind === "program"
      ? async (instance: InstanceInput, options?: Options): Promise<Result> => {
          const driver = begin(instance, options);
          return driver.result(await driver.runProgram(definition), name);
        }
      : (instance: InstanceInput, options?: Options): Result => {
          const driver = begin(instance, options);
          return driver.result(driver.run(driver.steps(definition)), name);
        };
  return Object.assign(Object.defineProperty(solve, "name", { value: name }), rest) as Algorithm;
}

/** Of the goal's keys that were not given, changes those whose defaults the algorithm would refuse. */
function withOwnGoal(algorithm: Descriptor, problem: Problem, given?: GoalInput): Problem {
  const has = (feature: Feature): boolean => algorithm.supports.includes(feature);
  const goal = {
    ...problem.goal,
    minimize: given?.minimize ?? (has("period") ? "period" : "latency"),
    shape: given?.shape ?? (has("any-shape") ? "any" : has("chain") ? "chain" : "bipartite"),
  } as const;
  const own = { ...problem, goal };
  const replicated = { ...problem, goal: { ...goal, replicate: given?.replicate ?? has("replication") } };
  return refusal(algorithm, own) ? replicated : own;
}
