import { defineAlgorithm, type Feature, type NativeAlgorithm, type Problem } from "@filterplan/model";
import { optimise } from "./optimise.js";

const SHARED: readonly Feature[] = [
  "any-shape",
  "chain",
  "precedence",
  "different-speeds",
  "other-bound",
  "replication",
];

function condition({ goal }: Problem): string | undefined {
  return goal.replicate ? undefined : "replicate is not set";
}

/**
 * The least period when a service may have several servers, with or without a bound on the latency.
 * It has a good plan at once and a proven bound soon after, and given the time it proves its plan the best.
 * No server can be taken from that plan without lengthening the period.
 */
export const replicatedPeriod: NativeAlgorithm = defineAlgorithm({
  name: "replicated-period",
  summary: "Chooses the order and the teams together for the least period, by branch and bound",
  guarantee: "exact",
  kind: "search",
  supports: ["period", ...SHARED],
  condition,
  run: optimise,
});

/**
 * The least latency when a service may have several servers, with or without a bound on the period.
 * It is exact and anytime in the same way. A service gets more than one server only to meet that bound.
 */
export const replicatedLatency: NativeAlgorithm = defineAlgorithm({
  name: "replicated-latency",
  summary: "Chooses the schedule and the teams together for the least latency, by branch and bound",
  guarantee: "exact",
  kind: "search",
  supports: ["latency", ...SHARED],
  condition,
  run: optimise,
});

/** The algorithms for goals that set `replicate`. One of them applies to every such goal of shape `any` or `chain`. */
export const algorithms: readonly NativeAlgorithm[] = [replicatedPeriod, replicatedLatency];
