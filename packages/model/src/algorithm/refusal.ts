import type { Problem } from "../problem.js";
import { features, featuresOf } from "./features.js";
import type { Descriptor } from "./types.js";

/** Why an algorithm does not apply to a problem, or nothing if it does. */
export function refusal(algorithm: Descriptor, problem: Problem): string | undefined {
  const missing = featuresOf(problem).filter((feature) => !algorithm.supports.includes(feature));
  if (missing.length === 0) return algorithm.condition?.(problem);
  return `it does not support ${missing.map((feature) => features[feature]).join(", or ")}`;
}
