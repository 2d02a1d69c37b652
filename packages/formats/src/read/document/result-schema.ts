/** The validator of a whole result. Each `satisfies` fails to compile when the model's type gains or loses a key. */
import type { ResultBase, Solved, Unsolved } from "@filterplan/model";
import * as v from "valibot";
import { described, goal, labels, plan, pools, serverCount } from "./schemas.js";

type Entries<T, Without = object> = Record<Exclude<keyof T, keyof Without>, v.GenericSchema>;

const figure = v.union([v.number(), v.string()]);
const fraction = v.pipe(v.string(), v.regex(/^\d+(\/\d+)?$/));
const reason = described(v.string(), "Why there is no plan.");
const lowerBound = described(figure, "A proven bound on the objective.");

const base = {
  ...labels,
  goal: described(goal, "The goal in force."),
  servers: described(pools, "The servers in force."),
  stoppedBy: described(v.picklist(["proof", "finished", "gap", "time", "work", "cancelled"]), "Why the work ended."),
  algorithm: described(v.string(), "The algorithm that gave the proof or, without one, the plan."),
  seed: v.optional(described(v.number(), "The seed of all random choices.")),
} satisfies Entries<ResultBase>;

const solved = {
  status: described(v.picklist(["optimal", "feasible"]), "Whether the plan is proven best, to one part in 10^9."),
  period: described(figure, "The time of the slowest stage. Outside the range of a double, it is a string."),
  latency: described(figure, "The length of the longest path. Outside the range of a double, it is a string."),
  exact: v.optional(described(v.object({ period: fraction, latency: fraction }), "Both as fractions in lowest terms.")),
  lowerBound,
  gap: described(v.number(), "(value - lowerBound) / value, or 0 where the value is 0."),
  plan,
  idle: v.optional(described(v.array(serverCount), "The servers that the plan leaves unused.")),
  baseline: v.optional(
    described(
      v.object({
        period: figure,
        latency: figure,
        gain: v.object({ throughput: v.optional(figure), latency: v.optional(figure) }),
      }),
      "The services in a line, in the order written, and how many times better the plan is.",
    ),
  ),
} satisfies Entries<Solved, ResultBase>;

const unsolved = {
  status: described(v.picklist(["infeasible", "unknown"]), "Whether it is proven that no plan meets the goal."),
  reason,
  lowerBound: v.optional(lowerBound),
} satisfies Entries<Omit<Unsolved, "gap" | "plan" | "period" | "latency" | "exact">, ResultBase>;

const badLine = {
  version: labels.version,
  status: described(v.literal("error"), "A bad line of a batch."),
  line: described(v.pipe(v.number(), v.integer(), v.minValue(1)), "Its number, from 1."),
  reason,
};

export const result = v.variant("status", [
  v.object({ ...base, ...solved }),
  v.object({ ...base, ...unsolved }),
  v.object(badLine),
]);
