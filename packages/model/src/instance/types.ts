import type Fraction from "fraction.js";
import type { NumberInput } from "../numbers/parse.js";

/** What a plan is measured by. */
export type Criterion = "period" | "latency";

/**
 * The plans to consider: all of them, straight lines, or those in which a service with selectivity below 1 has no
 * ancestor and every other service has only such services as ancestors.
 */
export type Shape = "any" | "chain" | "bipartite";

/** One filter of a pipeline. */
export interface Service {
  readonly id: string;
  /** The time that one item takes on a server of speed 1. */
  readonly cost: Fraction;
  /** The share of its input that it passes on. Above 1, the service is an expander. */
  readonly selectivity: Fraction;
  /** The services that must be its ancestors. */
  readonly after: readonly string[];
}

/** `count` identical servers. */
export interface Pool {
  readonly id: string;
  readonly speed: Fraction;
  readonly count: number;
}

/** What to minimise, and over which plans. Bounds are inclusive. */
export interface Goal {
  readonly minimize: Criterion;
  readonly maxPeriod?: Fraction;
  readonly maxLatency?: Fraction;
  readonly shape: Shape;
  /** Whether a service may have several servers. */
  readonly replicate: boolean;
}

/** What costs are measured in, such as `{ time: "ms", item: "document" }`. Only reports use it. */
export interface Units {
  readonly time?: string;
  readonly item?: string;
}

/** A checked pipeline to plan, with exact numbers. {@link createInstance} makes one. */
export interface Instance {
  readonly name?: string;
  /** A remark that results repeat, such as where the precedences came from. */
  readonly note?: string;
  readonly units?: Units;
  readonly services: readonly Service[];
  readonly servers: readonly Pool[];
  readonly goal: Goal;
}

/** A {@link Service} as it is written. */
export interface ServiceInput<Value = NumberInput> {
  readonly id: string;
  readonly cost: Value;
  readonly selectivity: Value;
  /** Default: none. */
  readonly after?: readonly string[];
}

/** A {@link Pool} as it is written. */
export interface PoolInput<Value = NumberInput> {
  readonly id: string;
  readonly speed: Value;
  /** Default: 1. */
  readonly count?: number;
}

/** A {@link Goal} as it is written. */
export interface GoalInput<Value = NumberInput> {
  /** Default: `period`. */
  readonly minimize?: Criterion;
  readonly maxPeriod?: Value;
  readonly maxLatency?: Value;
  /** Default: `any`. */
  readonly shape?: Shape;
  /** Default: false. */
  readonly replicate?: boolean;
}

/** An {@link Instance} as it is written. Every `Instance` is one too. */
export interface InstanceInput<Value = NumberInput> {
  /** The version of the format. */
  readonly version?: 1;
  readonly name?: string;
  readonly note?: string;
  readonly units?: Units;
  readonly services: readonly ServiceInput<Value>[];
  /** A number `N` is one pool of speed 1, named `worker`. Default: a server of speed 1 for each service. */
  readonly servers?: readonly PoolInput<Value>[] | number;
  readonly goal?: GoalInput<Value>;
}
