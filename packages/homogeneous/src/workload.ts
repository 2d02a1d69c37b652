import { type Problem, ratio, slowestPool, type Team, totalSpeed } from "@filterplan/model";
import type { Comparator } from "./numbers/comparator.js";
import { Quantity } from "./numbers/quantity.js";

/** The services with their servers' speeds divided out, which makes any fixed allocation a homogeneous problem. */
export interface Workload {
  readonly problem: Problem;
  readonly selectivity: readonly Quantity[];
  /** Cost over the team's summed speed. */
  readonly periodCost: readonly Quantity[];
  /** Cost over the team's slowest speed. */
  readonly latencyCost: readonly Quantity[];
}

const selectivities = new WeakMap<Problem["selectivity"], Quantity[]>();

export function workloadOf(problem: Problem, teams: readonly Team[]): Workload {
  const selectivity = selectivities.get(problem.selectivity) ?? problem.selectivity.map(Quantity.of);
  selectivities.set(problem.selectivity, selectivity);
  const periodCost: Quantity[] = [];
  const latencyCost: Quantity[] = [];
  teams.forEach((team, service) => {
    const cost = problem.cost[service];
    const slowest = problem.pools[slowestPool(team)].speed;
    const total = totalSpeed(problem, team);
    latencyCost.push(Quantity.of(ratio.over(cost, slowest)));
    periodCost.push(total === slowest ? latencyCost[service] : Quantity.of(ratio.over(cost, total)));
  });
  return { problem, selectivity, periodCost, latencyCost };
}

/**
 * The services by increasing cost, as the algorithms for independent services need them. There is no
 * such order under precedence, or where teams rank the services differently for the two criteria.
 */
export function orderByCost(
  { problem, periodCost, latencyCost }: Workload,
  comparator: Comparator,
): number[] | undefined {
  if (problem.hasPrecedence) return undefined;
  const { logSelectivity } = problem;
  const oneCost = periodCost.every((cost, service) => cost === latencyCost[service]);
  const order = problem.order.toSorted(
    (a, b) =>
      comparator.compare(latencyCost[a], latencyCost[b]) ||
      (oneCost ? 0 : comparator.compare(periodCost[a], periodCost[b])) ||
      logSelectivity[a] - logSelectivity[b] ||
      a - b,
  );
  const inStep = (service: number, rank: number): boolean =>
    rank === 0 || comparator.compare(periodCost[order[rank - 1]], periodCost[service]) <= 0;
  return oneCost || order.every(inStep) ? order : undefined;
}
