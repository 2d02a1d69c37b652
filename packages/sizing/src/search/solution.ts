/** A plan by indices, and the way to and from its document. */
import type { SizingPlan } from "@filterplan/model";
import { range, sum } from "../arrays.js";
import type { Problem } from "../problem.js";
import type { Filling } from "../staffing/machine.js";
import type { Stages } from "../staffing/relaxation.js";

export interface Solution {
  readonly stages: Stages;
  readonly machines: readonly Filling[];
  readonly period: number;
  readonly price: number;
  /** Pairs of services that are the other way round than written. */
  readonly inversions: number;
}

/** By stage and kind. */
export function workersOf({ kinds }: Problem, stages: Stages, machines: readonly Filling[]): number[][] {
  const workers = stages.map(() => kinds.map(() => 0));
  for (const { kind, count, workers: each } of machines) {
    for (const s of stages.keys()) workers[s][kind] += count * each[s];
  }
  return workers;
}

/** The items that a stage's workers take in a unit of time. Both lists are by kind. */
export function rateOf(workers: readonly number[], times: readonly number[]): number {
  return sum(workers.map((count, k) => (count > 0 ? count / times[k] : 0)));
}

/** The machines of a kind are taken from its pools in the order in which those are listed. */
export function planOf({ instance, kinds }: Problem, solution: Pick<Solution, "stages" | "machines">): SizingPlan {
  const free = kinds.map(({ pools }) => pools.map(({ id, count }) => ({ id, count })).reverse());
  const alike = new Map<string, Filling>();
  for (const { kind, count, workers: all } of solution.machines) {
    const workers = all.slice(0, solution.stages.length);
    const key = `${kind} ${all}`;
    alike.set(key, { kind, workers, count: count + (alike.get(key)?.count ?? 0) });
  }
  const machines = [...alike.values()].flatMap(({ kind, count, workers }) => {
    const groups = [];
    for (let left = count; left > 0; ) {
      const pool = free[kind][free[kind].length - 1];
      const taken = Math.min(left, pool.count);
      groups.push({ server: pool.id, count: taken, workers });
      [left, pool.count] = [left - taken, pool.count - taken];
      if (pool.count === 0) free[kind].pop();
    }
    return groups;
  });
  const stages = solution.stages.map((stage, s) => {
    const placed = new Map<string, number>();
    for (const { server, count, workers } of machines)
      placed.set(server, (placed.get(server) ?? 0) + count * workers[s]);
    const workers = [...placed].filter(([, count]) => count > 0).map(([server, count]) => ({ server, count }));
    return { services: stage.map((i) => instance.services[i].id), workers };
  });
  return { stages, machines };
}

/** The indices of services, stage by stage. */
export function stagesOf({ instance }: Problem, stages: readonly { readonly services: readonly string[] }[]): Stages {
  return stages.map(({ services }) =>
    services.map((id) => instance.services.findIndex((service) => service.id === id)),
  );
}

export function machinesOf({ kinds }: Problem, { machines }: SizingPlan): Filling[] {
  const kindOf = new Map(range(0, kinds.length).flatMap((k) => kinds[k].pools.map(({ id }) => [id, k])));
  return machines.map(({ server, count, workers }) => ({ kind: kindOf.get(server) as number, count, workers }));
}
