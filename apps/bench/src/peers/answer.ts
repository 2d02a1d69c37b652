import type { Figure, Plan, Result } from "@filterplan/model";

/** What a solver says. A peer states no figures of its own. */
export interface Answer {
  readonly status: Result["status"];
  readonly plan?: Plan;
  readonly period?: Figure;
  readonly latency?: Figure;
  readonly lowerBound?: Figure;
  /** The answer came before the peer itself was called. */
  readonly wasSpared?: boolean;
}
