import { algorithms as exact } from "@filterplan/exact";
import { algorithms as heuristics } from "@filterplan/heuristics";
import { algorithms as homogeneous } from "@filterplan/homogeneous";
import { algorithms as programs } from "@filterplan/ilp";
import {
  type Algorithm,
  compile,
  features,
  featuresOf,
  InputError,
  type InstanceInput,
  type Problem,
  quote,
  refusal,
} from "@filterplan/model";
import { algorithms as replication } from "@filterplan/replication";

/** Every built-in algorithm. Of two exact ones that apply, the planner prefers the earlier. */
export const algorithms: readonly Algorithm[] = [...homogeneous, ...exact, ...replication, ...heuristics, ...programs];

/** The algorithms that apply to an instance and its goal. */
export function applicableAlgorithms(instance: InstanceInput, among: readonly Algorithm[] = algorithms): Algorithm[] {
  const problem = compile(instance);
  return among.filter((algorithm) => !refusal(algorithm, problem));
}

/** The algorithm that the user asked for. If it is unknown or does not apply, the error names those that do. */
export function findAlgorithm(asked: string | Algorithm, among: readonly Algorithm[], problem: Problem): Algorithm {
  const algorithm = typeof asked === "string" ? among.find(({ name }) => name === asked) : asked;
  const reason = algorithm && refusal(algorithm, problem);
  if (algorithm && !reason) return algorithm;
  const fault = algorithm
    ? `${algorithm.name} does not apply: ${reason}`
    : `there is no algorithm named ${quote(`${asked}`)}`;
  const others = applicableAlgorithms(problem.instance, among).map(({ name }) => name);
  throw new InputError(`${fault}. These apply: ${["auto", ...others].join(", ")}`);
}

/** Refuses a problem that no algorithm can handle, rather than answering it with a plan that ignores the goal. */
export function checkCovered(problem: Problem, extra: readonly Algorithm[] = []): void {
  if ([...extra, ...algorithms].some((algorithm) => !refusal(algorithm, problem))) return;
  const asked = featuresOf(problem).map((feature) => features[feature]);
  throw new InputError(
    `no algorithm supports all of these together: ${asked.join(", ")}. Ask for less, such as another shape`,
  );
}
