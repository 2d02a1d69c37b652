import { type GenerateOptions, generate } from "@filterplan/experiments";
import { greedyMin } from "@filterplan/heuristics";
import { createInstance, type GoalInput, type Instance, otherCriterion, type PoolInput } from "@filterplan/model";

/** How to make a benchmark instance. It is plain JSON. */
export interface Recipe extends GenerateOptions {
  readonly goal?: GoalInput<number>;
  /** Servers to use in place of the family's. */
  readonly servers?: number | readonly PoolInput<number>[];
  /** Add a bound on the other criterion. */
  readonly bounded?: boolean;
}

export function build({ servers, bounded, ...options }: Recipe): Instance {
  const drawn = generate(options);
  const instance = servers ? createInstance({ ...drawn, servers }) : drawn;
  return bounded ? withBound(instance) : instance;
}

/**
 * Bounds the other criterion at the geometric mean of its values in two plans of `greedy-min`, one for each criterion.
 * The better of the two meets that bound and the worse, as a rule, does not: the goal is feasible, and the bound bites.
 */
export function withBound(instance: Instance): Instance {
  const { minimize } = instance.goal;
  const other = otherCriterion(minimize);
  const [a, b] = [minimize, other].map((criterion) =>
    Number(greedyMin({ ...instance, goal: { minimize: criterion } })[other]),
  );
  const bound = Math.sqrt(a * b) * (1 + 1e-9);
  return createInstance({ ...instance, goal: { minimize, [other === "period" ? "maxPeriod" : "maxLatency"]: bound } });
}
