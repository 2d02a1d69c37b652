import type { Fraction, Instance } from "@filterplan/model";

/** A period and a latency, exactly. */
export interface Point {
  readonly period: Fraction;
  readonly latency: Fraction;
}

/** For each service, all of its ancestors. */
export type Ancestors = readonly (readonly number[])[];

export function hasPrecedences({ services }: Instance, ancestors: Ancestors): boolean {
  return services.every(({ after }, i) => after.every((id) => ancestors[i].some((j) => services[j].id === id)));
}

export function hasShape({ services, goal }: Instance, ancestors: Ancestors): boolean {
  const isFilter = (i: number): boolean => services[i].selectivity.lt(1);
  if (goal.shape === "chain") return new Set(ancestors.map(({ length }) => length)).size === services.length;
  if (goal.shape === "bipartite") return ancestors.every((list, i) => list.every((j) => isFilter(j) && !isFilter(i)));
  return true;
}

export function meetsBounds({ goal }: Instance, { period, latency }: Point): boolean {
  return (goal.maxPeriod?.gte(period) ?? true) && (goal.maxLatency?.gte(latency) ?? true);
}
