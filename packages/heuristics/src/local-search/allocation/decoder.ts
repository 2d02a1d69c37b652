import type { Draft } from "@filterplan/model";
import type { Evaluation } from "./evaluation.js";

/** Builds a good plan for an allocation, in doubles, and counts its services into an evaluation. */
export interface Decoder {
  /** The services, those that came first in the last plan at the front. */
  readonly order: Int32Array;
  /** How many of them had to be evaluated. */
  readonly active: number;
  /** The work done so far. The caller resets it. */
  work: number;
  /** Takes all the services' cost over speed afresh. Also needed after the evaluation's target has moved. */
  load(times: Float64Array): void;
  /** Changes one service's cost over speed. */
  set(service: number, time: number): void;
  /** Returns false if it gave up, because the evaluation is over its ceiling or the plan takes too long to decode. */
  decode(evaluation: Evaluation): boolean;
  /** The edges of the last plan, where they do not follow from the allocation. */
  edges?(): () => Draft["after"];
}

/** The most work that one decoding may take, so that the search can always pause in time. */
export const MOST_WORK = 2_000_000;
