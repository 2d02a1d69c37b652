import type { ServiceInput } from "@filterplan/model";

/** Any iterable or async iterable. */
export type Items<Item = unknown> = Iterable<Item> | AsyncIterable<Item>;

/** The second argument of a step's function. */
export interface StepContext {
  /** The id of the pool, or the server, that the call is made for. */
  readonly pool: string;
  /** Aborts if the run stops during the call. */
  readonly signal: AbortSignal;
}

// biome-ignore lint/suspicious/noExplicitAny: an item's type changes from step to step, in an order that only the plan knows
export type AnyItem = any;

/**
 * A step has one of `filter`, `map` and `flatMap`, plain or async, and any keys of a service.
 * A `cost` or a `selectivity` takes the place of the measured one.
 */
export interface Step<Item = AnyItem> extends Partial<Omit<ServiceInput<number>, "uses" | "costs">> {
  readonly id: string;
  // In a list of steps that name different resources or pools, TypeScript infers `undefined` for those left out.
  /** What one worker holds, by resource. */
  readonly uses?: Readonly<Record<string, number | undefined>>;
  /** The seconds for an item, by pool, in place of cost over speed. */
  readonly costs?: Readonly<Record<string, number | undefined>>;
  /** The steps that it must follow. Default: all those written before it. `[]` frees it. */
  readonly after?: readonly string[];
  /**
   * Keeps the item if the answer is truthy. `undefined` is an error, since a forgotten `return` would drop every item.
   * It sees the item as the steps that it must follow left it.
   */
  readonly filter?: (item: Item, context: StepContext) => unknown;
  /** Returns the item's replacement. It sees the item with every change made so far. */
  readonly map?: (item: Item, context: StepContext) => unknown;
  /** Like `map`, but returns any number of items. */
  readonly flatMap?: (item: Item, context: StepContext) => Items | PromiseLike<Items>;
}
