/** What the jobs take and give. */
import type { Figure, Plan, SizingPlan } from "@filterplan/model";
import type { SizeOptions } from "@filterplan/sizing";
import type { Settings, Sheet, Task } from "../../sheet/sheet.js";

/** A value as JSON. The page holds large values in this form and never opens them: a string is cheap to pass. */
export type Packed<Value> = string & { readonly packed: Value };

export function pack<Value>(value: Value): Packed<Value> {
  return JSON.stringify(value) as Packed<Value>;
}

export function unpack<Value>(packed: Packed<Value>): Value {
  return JSON.parse(packed);
}

/** A plan of `size` from a file, or the stages of a set-up that names no machines. */
export type SetUp = { readonly plan: SizingPlan } | Pick<SizeOptions, "stages">;

export interface Question {
  readonly sheet: Sheet;
  readonly settings: Settings;
  readonly task: Task;
  /** For `size` to evaluate, in place of a search. */
  readonly setUp?: SetUp;
}

/** A point of a front. */
export interface TradeOff {
  readonly period: Figure;
  readonly latency: Figure;
  readonly plan: Packed<Plan>;
}

/** News of a search. The plan and the points are sent only when they have changed. */
export interface Update {
  readonly seconds: number;
  readonly value?: Figure;
  readonly lowerBound?: Figure;
  readonly gap?: number;
  readonly algorithm?: string;
  readonly plan?: Packed<Plan>;
  readonly sizing?: Packed<SizingPlan>;
  readonly points?: readonly TradeOff[];
}

/** A job's link to the page. */
export interface Context {
  readonly signal: AbortSignal;
  report(update: Update): void;
}
