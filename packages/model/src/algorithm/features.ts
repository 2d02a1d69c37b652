import { boundOn, otherCriterion } from "../instance/goal.js";
import { ratio } from "../numbers/ratio.js";
import type { Problem } from "../problem.js";

/** Everything that a problem can ask of an algorithm, each with its name in a sentence. */
export const features = {
  period: "minimising the period",
  latency: "minimising the latency",
  "any-shape": "plans of any shape",
  chain: "the chain shape",
  bipartite: "the bipartite shape",
  precedence: "precedence",
  "different-speeds": "servers of different speeds",
  "other-bound": "a bound on the other criterion",
  replication: "replication",
} as const;

/** A key of {@link features}. A bound on the objective itself is none: every algorithm gets that for free. */
export type Feature = keyof typeof features;

/** What a problem asks for: its objective, its shape, and whatever else applies. */
export function featuresOf({ goal, hasPrecedence, pools, speed }: Problem): Feature[] {
  const slowest = goal.replicate ? pools[pools.length - 1].speed : speed[speed.length - 1];
  const asked: Feature[] = [goal.minimize, goal.shape === "any" ? "any-shape" : goal.shape];
  if (hasPrecedence) asked.push("precedence");
  if (ratio.compare(speed[0], slowest) !== 0) asked.push("different-speeds");
  if (boundOn(goal, otherCriterion(goal.minimize))) asked.push("other-bound");
  if (goal.replicate) asked.push("replication");
  return asked;
}
