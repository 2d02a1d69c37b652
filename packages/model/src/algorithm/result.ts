import type { GoalDocument, PoolDocument } from "../instance/document.js";
import type { Units } from "../instance/types.js";
import type { Figure } from "../numbers/write.js";
import type { Price } from "../plan/priced.js";
import type { Plan, ServerCount } from "../plan/types.js";

/** Why the work ended: a proof, the end of a heuristic, one of the three limits, or the caller's signal. */
export type StoppedBy = "proof" | "finished" | "gap" | "time" | "work" | "cancelled";

/** What every answer repeats of the question. */
export interface Heading {
  /** The version of the format. */
  readonly version: 1;
  readonly name?: string;
  readonly note?: string;
  readonly units?: Units;
  /** The goal in force. */
  readonly goal: GoalDocument;
  /** The servers in force. */
  readonly servers: readonly PoolDocument[];
}

/** What every result holds. */
export interface ResultBase extends Heading {
  readonly stoppedBy: StoppedBy;
  /** The algorithm that gave the proof or, without one, the plan. */
  readonly algorithm: string;
  readonly seed: number;
}

/** The services in a line, in the order written, as a yardstick for a plan. */
export interface Baseline {
  readonly period: Figure;
  readonly latency: Figure;
  /** How many times better the plan is. A ratio is left out where the plan's value is 0 and this one's is not. */
  readonly gain: { readonly throughput?: Figure; readonly latency?: Figure };
}

/** A result with a plan. It is `optimal` if no plan that meets the goal is better by more than one part in 10⁹. */
export interface Solved extends ResultBase, Price {
  readonly status: "optimal" | "feasible";
  /** A proven bound on the objective. */
  readonly lowerBound: Figure;
  /** `(value − lowerBound) / value`, or 0 where the value is 0. */
  readonly gap: number;
  readonly plan: Plan;
  /** The servers that the plan leaves unused. */
  readonly idle: readonly ServerCount[];
  /** The planner adds this. */
  readonly baseline?: Baseline;
}

/** A result with no plan: proven `infeasible`, or `unknown` where the work stopped first. */
export interface Unsolved extends ResultBase {
  readonly status: "infeasible" | "unknown";
  readonly reason: string;
  /** A proven bound on the objective, where the status is `unknown`. */
  readonly lowerBound?: Figure;
  readonly gap?: undefined;
  readonly plan?: undefined;
  readonly period?: undefined;
  readonly latency?: undefined;
  readonly exact?: undefined;
}

/** The answer to an instance. It is plain JSON data. Test `plan` or `status` to tell the two kinds apart. */
export type Result = Solved | Unsolved;

/** One trade-off between the period and the latency. */
export interface FrontPoint extends Price {
  readonly plan: Plan;
}

/** The period–latency front. It is plain JSON data. */
export interface Front extends Heading {
  /** Whether the points are proven to be the whole front. Otherwise they are the best that were found. */
  readonly complete: boolean;
  readonly stoppedBy: StoppedBy;
  /** By increasing period. */
  readonly points: readonly FrontPoint[];
  /** Why there are no points, where there are none. */
  readonly reason?: string;
}
