import { ratio } from "@filterplan/model";
import type { Subject } from "../common/encoding.js";
import { exactTimes, largest } from "../common/exact.js";
import { type Layout, servicesOf } from "../common/layout.js";
import type { Order } from "../common/order.js";
import { type Placement, variablesOf } from "../common/tiers.js";
import { createRow, nameOf, type Row, sumOf, type Term } from "../program/program.js";

/**
 * Rows with small integer coefficients that cut off every plan with this plan's bottleneck, or a worse one.
 *
 * Say the bottleneck has f filters ahead of it. Call a filter weak if it is one of them or is no stronger than any of
 * them. A service that costs as much, on a server that is no faster, can take less time only if it has more than f weak
 * filters ahead of it, or a filter that is not weak, or lacks one of the expanders that the bottleneck has.
 */
export function excludeBottleneck(
  { problem, tiers }: Subject,
  layout: Layout,
  t: readonly (readonly Placement[])[],
  s: Order,
): Row[] {
  const { cost, selectivity } = problem;
  const services = servicesOf(problem);
  const bottleneck = largest(services, exactTimes(problem, layout, tiers));
  const ahead = layout.ancestors[bottleneck];
  const filters = ahead.filter((k) => problem.isFilter[k]);
  const expanders = ahead.filter((k) => selectivity[k].n > selectivity[k].d);
  const isWeak = (k: number): boolean =>
    filters.includes(k) || filters.every((other) => ratio.compare(selectivity[k], selectivity[other]) >= 0);
  const enough = filters.length + 1;
  const weights = services.map((k) => {
    if (problem.isFilter[k]) return isWeak(k) ? 1 : enough;
    return expanders.includes(k) ? -enough : 0;
  });

  return services
    .filter((i) => ratio.compare(cost[i], cost[bottleneck]) >= 0)
    .map((i) => {
      const relief = [...s[i]].map(([k, variable]): Term => [weights[k], variable]);
      const noFaster = variablesOf(t[i], ({ tier }) => tier >= layout.tier[bottleneck]);
      return createRow(nameOf("cut", i), [...relief, ...sumOf(noFaster, -enough)], ">=", -enough * expanders.length);
    });
}
