import type { Criterion, Draft } from "@filterplan/model";
import type { Range } from "./xorshift.js";

/** Where a walk starts, or what it has found. */
export interface Start {
  /** By service: the rank of its server. */
  readonly ranks: ArrayLike<number>;
  /** The services, each after its required predecessors. */
  readonly order: ArrayLike<number>;
}

/** What a walk is after. All values are logarithms. */
export interface Objective {
  readonly minimize: Criterion;
  /** Infinity where there is no bound. */
  readonly maxPeriod: number;
  readonly maxLatency: number;
}

/** The best solution of a walk. */
export interface Solution {
  readonly ranks: ArrayLike<number>;
  /** Its order, where the neighbourhood keeps one. */
  readonly order?: ArrayLike<number>;
  /** By how much it is over the bound on the other criterion: 0 if it meets it. */
  readonly violation: number;
  /** The logarithm of its objective, as the neighbourhood estimates it. */
  readonly value: number;
  /** Its edges, where the shape is not `any`. Otherwise the best edges follow from the ranks. */
  readonly after?: () => Draft["after"];
}

/** A way to write plans, with its moves and their effects. */
export interface Neighbourhood {
  /** The range of temperatures to start a walk at, in units of the energy. A walk ends below the lower one. */
  readonly temperatures: Range;
  /** The best solution since the last `start`. A new object each time that it improves. */
  readonly best: Solution | undefined;
  /** Starts a walk. `logScale` is about the logarithm of the objective there. Returns the work done. */
  start(point: Start, objective: Objective, logScale: number): number;
  /** Tries moves under the Metropolis rule for about this much work. Returns the work done. */
  sweep(temperature: number, work: number): number;
}

/** Whether a solution with these figures beats `best`: first by coming closer to the bound, then by its objective. */
export function improves(violation: number, value: number, best: Solution | undefined): boolean {
  if (Number.isNaN(violation + value)) return false;
  return !best || violation < best.violation || (violation === best.violation && value < best.value - 1e-11);
}
