import { type GenerateOptions, generate } from "@filterplan/experiments";
import { greedyMin } from "@filterplan/heuristics";
import { createInstance, type GoalInput, type Instance, otherCriterion, type PoolInput } from "@filterplan/model";
import { replicatedPeriod } from "@filterplan/replication";

/** How to make a benchmark instance. It is plain JSON. */
export interface Recipe extends GenerateOptions {
  readonly goal?: GoalInput<number>;
  /** Servers to use in place of the family's. */
  readonly servers?: number | readonly PoolInput<number>[];
  /** Add a bound on the other criterion. */
  readonly bounded?: boolean;
  /** With replication: ask for the least latency within this many times the period that a short search finds. */
  readonly periodFactor?: number;
}

export function build({ servers, bounded, periodFactor, ...options }: Recipe): Instance {
  const drawn = generate(options);
  const instance = servers ? createInstance({ ...drawn, servers }) : drawn;
  if (periodFactor === undefined) return bounded ? withBound(instance) : instance;
  const maxPeriod = periodFactor * Number(replicatedPeriod(instance, { workLimit: 1e7 }).period);
  return createInstance({ ...instance, goal: { ...instance.goal, minimize: "latency", maxPeriod } });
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
