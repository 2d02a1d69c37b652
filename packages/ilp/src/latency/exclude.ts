import { type Ratio, ratio } from "@filterplan/model";
import type { Subject } from "../common/encoding.js";
import { exactTime, exactTimes, largest } from "../common/exact.js";
import { type Layout, runningOrder } from "../common/layout.js";
import { type Placement, variablesOf } from "../common/tiers.js";
import { createRow, type Row, sumOf } from "../program/program.js";
import type { Choice } from "./choices.js";

/**
 * A row that cuts off every plan in which the services of this plan's longest path still follow one another, and each
 * takes at least as long as here. Such a plan has a path that is at least as long.
 */
export function excludeCriticalPath(
  { problem, tiers }: Subject,
  layout: Layout,
  z: readonly (Choice & Placement)[],
): Row {
  const times = exactTimes(problem, layout, tiers);
  const path = criticalPath(layout, times).filter((i) => times[i].n > 0n);
  const noBetter = variablesOf(z, ({ service, tier, ancestors }) => {
    const place = path.indexOf(service);
    if (place < 0 || (place > 0 && !ancestors.includes(path[place - 1]))) return false;
    return ratio.compare(exactTime(problem, service, ancestors, tiers[tier]), times[service]) >= 0;
  });
  return createRow("cut", sumOf(noBetter), "<=", path.length - 1);
}

function criticalPath(layout: Layout, times: readonly Ratio[]): number[] {
  const order = runningOrder(layout);
  const finish = [...times];
  const paths = times.map((_, i) => [i]);
  for (const i of order.filter((service) => layout.ancestors[service].length > 0)) {
    const last = largest(layout.ancestors[i], finish);
    finish[i] = ratio.plus(finish[last], times[i]);
    paths[i] = [...paths[last], i];
  }
  return paths[largest(order, finish)];
}
