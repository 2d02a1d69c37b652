import type Fraction from "fraction.js";
import type { NumberInput } from "../numbers/parse.js";

/** What a plan is measured by. */
export type Criterion = "period" | "latency";

/**
 * The plans to consider: all of them, straight lines, or those in which a service with selectivity below 1 has no
 * ancestor and every other service has only such services as ancestors.
 */
export type Shape = "any" | "chain" | "bipartite";

/** What `size` reads of a service, and `solve` does not. */
export interface ServiceNeeds<Value = NumberInput> {
  /** What one worker holds, by resource. `cpu` is 1 unless given, and `gpu` is whole or below 1. */
  readonly uses?: Readonly<Record<string, Value>>;
  /** The time for an item, by pool, in place of cost over speed. */
  readonly costs?: Readonly<Record<string, Value>>;
  /** The fewest workers of the stage that holds it. Default: 1. */
  readonly minWorkers?: number;
  /** The most workers of that stage. Default: no limit. */
  readonly maxWorkers?: number;
  /** Whether it may share a worker with its neighbours. Default: true. */
  readonly fuse?: boolean;
}

/** What `size` reads of a pool, and `solve` does not. */
export interface PoolResources<Value = NumberInput> {
  /** What one machine has, by resource. `cpu` is 1 unless given. */
  readonly has?: Readonly<Record<string, Value>>;
  /** Of one machine, for any fixed span such as an hour. Default: 1. */
  readonly price?: Value;
}

/** What `size` is asked for. With a `throughput` it makes the price least, and otherwise the period. */
export interface Target<Value = NumberInput> {
  /** Items that enter the pipeline in a unit of time, at least. */
  readonly throughput?: Value;
  /** The price, at most. */
  readonly budget?: Value;
  /** Whether services may share a worker. Default: true. */
  readonly fuse?: boolean;
  /** What to leave free on one machine of the plan, such as `{ cpu: 1 }` for an engine to read with. Default: nothing. */
  readonly reserve?: Readonly<Record<string, Value>>;
}

/** The items of a sample that got the same verdicts. */
export interface SampleGroup<Value = NumberInput> {
  readonly count: number;
  /** The services that drop them. Default: none. */
  readonly droppedBy?: readonly string[];
  /** By service, what its cost is multiplied by for these items. Default: 1. */
  readonly effort?: Readonly<Record<string, Value>>;
}

/** How the verdicts and times of some services go together. For these, `size` ignores the selectivity. */
export interface Sample<Value = NumberInput> {
  readonly services: readonly string[];
  readonly groups: readonly SampleGroup<Value>[];
}

/** One filter of a pipeline. */
export interface Service extends ServiceNeeds<Fraction> {
  readonly id: string;
  /** The time that one item takes on a server of speed 1. */
  readonly cost: Fraction;
  /** The share of its input that it passes on. Above 1, the service is an expander. */
  readonly selectivity: Fraction;
  /** The services that must be its ancestors. */
  readonly after: readonly string[];
}

/** `count` identical servers. */
export interface Pool extends PoolResources<Fraction> {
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
  /** The currency and the span of a price, such as `$/h`. */
  readonly price?: string;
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
  readonly target?: Target<Fraction>;
  readonly sample?: Sample<Fraction>;
}

/** A {@link Service} as it is written. */
export interface ServiceInput<Value = NumberInput> extends ServiceNeeds<Value> {
  readonly id: string;
  readonly cost: Value;
  readonly selectivity: Value;
  /** Default: none. */
  readonly after?: readonly string[];
}

/** A {@link Pool} as it is written. */
export interface PoolInput<Value = NumberInput> extends PoolResources<Value> {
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

/**
 * An {@link Instance} as it is written. Every `Instance` is one too.
 * @category For users
 */
export interface InstanceInput<Value = NumberInput> {
  /** The version of the format. */
  readonly version?: 1;
  readonly name?: string;
  readonly note?: string;
  readonly units?: Units;
  readonly services: readonly ServiceInput<Value>[];
  /** A number `N` is one pool of speed 1, named `worker`. Default: a server of speed 1 for each service. */
  readonly servers?: readonly PoolInput<Value>[] | number;
  /** For `solve`. */
  readonly goal?: GoalInput<Value>;
  /** For `size`. */
  readonly target?: Target<Value>;
  readonly sample?: Sample<Value>;
}

/**
 * An {@link InstanceInput} whose pools may leave out their speed, which is then 1.
 * @category For users
 */
export interface SizingInput<Value = NumberInput> extends Omit<InstanceInput<Value>, "servers"> {
  readonly servers?: readonly (Omit<PoolInput<Value>, "speed"> & { readonly speed?: Value })[] | number;
}
