import type { Criterion, Draft } from "@filterplan/model";
import type { Range } from "./dice.js";

/** Where a walk starts, or what it has found. */
export interface Point {
  /** By service: the rank of its server. */
  readonly ranks: ArrayLike<number>;
  /** The services, each after its required predecessors. */
  readonly order: ArrayLike<number>;
}

/** What a walk is after. All values are logarithms. */
export interface Aim {
  readonly minimize: Criterion;
  /** Infinity where there is no bound. */
  readonly maxPeriod: number;
  readonly maxLatency: number;
}

/** The best point of a walk. */
export interface Find {
  readonly ranks: ArrayLike<number>;
  /** Its order, where the landscape keeps one. */
  readonly order?: ArrayLike<number>;
  /** By how much it is over the bound on the other criterion: 0 if it meets it. */
  readonly overrun: number;
  /** The logarithm of its objective, as the landscape estimates it. */
  readonly value: number;
  /** Its edges, where the shape is not `any`. Otherwise the best edges follow from the ranks. */
  readonly after?: () => Draft["after"];
}

/** A way to write plans, with its moves and their prices. */
export interface Landscape {
  /** The range of temperatures to start a walk at, in units of the energy. A walk ends below the lower one. */
  readonly heat: Range;
  /** The best point since the last `start`. A new object each time that it improves. */
  readonly find: Find | undefined;
  /** Starts a walk. `logScale` is about the logarithm of the objective there. Returns the work done. */
  start(point: Point, aim: Aim, logScale: number): number;
  /** Tries moves under the Metropolis rule for about this much work. Returns the work done. */
  sweep(temperature: number, work: number): number;
}

/** Whether a point with these figures beats `find`: first by coming closer to the bound, then by its objective. */
export function improves(overrun: number, value: number, find: Find | undefined): boolean {
  if (Number.isNaN(overrun + value)) return false;
  return !find || overrun < find.overrun || (overrun === find.overrun && value < find.value - 1e-11);
}
