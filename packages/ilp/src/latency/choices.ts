import { logOf, ratio } from "@filterplan/model";
import type { Ancestry } from "../common/ancestry.js";
import type { Subject } from "../common/encoding.js";
import { exactTime } from "../common/exact.js";
import { logTime, servicesOf } from "../common/layout.js";

/** One way to run a service. */
export interface Choice {
  readonly service: number;
  readonly tier: number;
  readonly ancestors: readonly number[];
  /** Its time, as a share of the ceiling. */
  readonly time: number;
}

/** Every way to run a service that keeps the precedences, the ceiling and, exactly, the bound on the period. */
export function listChoices(subject: Subject, ancestry: Ancestry): Choice[] {
  const { problem, tiers, logCeiling } = subject;
  const { maxPeriod } = problem.goal;
  const logMaxPeriod = maxPeriod === undefined ? Infinity : logOf(maxPeriod);
  const choices: Choice[] = [];
  for (const service of servicesOf(problem)) {
    for (const ancestors of ancestorSets(service, ancestry)) {
      // Tiers get slower, so the first one that fails ends the list.
      for (const [tier, servers] of tiers.entries()) {
        const log = logTime(problem, service, ancestors, servers);
        if (log > logCeiling || log > logMaxPeriod + 2 * problem.rounding) break;
        const isClose = maxPeriod !== undefined && log >= logMaxPeriod - 2 * problem.rounding;
        if (isClose && ratio.compare(exactTime(problem, service, ancestors, servers), maxPeriod) > 0) break;
        choices.push({ service, tier, ancestors, time: Math.exp(log - logCeiling) });
      }
    }
  }
  return choices;
}

/** The sets of allowed ancestors that hold the required ancestors of the service and of each member. */
function ancestorSets(service: number, { required, allowed }: Ancestry): number[][] {
  let sets: number[][] = [[]];
  for (const k of allowed[service]) sets = [...sets, ...sets.map((set) => [...set, k])];
  return sets.filter((set) => [service, ...set].every((i) => required[i].every((k) => set.includes(k))));
}

/** A set of services as a number, with bit k for service k. */
export function maskOf(services: readonly number[]): number {
  return services.reduce((mask, k) => mask | (1 << k), 0);
}
