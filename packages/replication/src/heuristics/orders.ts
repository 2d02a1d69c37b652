/** Orders of the services that are good to start from. */
import type { Problem } from "@filterplan/model";
import { Forest } from "../bounds/ratio-rule.js";
import { placesIn } from "../shared/places.js";
import type { Setting } from "../state/setting.js";

/** The services as wished, but for each being preceded by what it requires, in the order of the same wishes. */
function withAncestorsFirst({ size, predecessors }: Problem, wished: readonly number[]): number[] {
  const place = placesIn(wished);
  const isPlaced = new Uint8Array(size);
  const order: number[] = [];
  for (const pending = wished.toReversed(); pending.length > 0; ) {
    const service = pending[pending.length - 1];
    const waiting = isPlaced[service] ? [] : predecessors[service].filter((j) => !isPlaced[j]);
    for (const j of waiting.sort((a, b) => place[b] - place[a])) pending.push(j);
    if (waiting.length > 0) continue;
    pending.pop();
    if (!isPlaced[service]) order.push(service);
    isPlaced[service] = 1;
  }
  return order;
}

/**
 * An order with little work in all, and about that work. Each service keeps the one precedence that `guide` meets last.
 * With no precedence, the order is the best there is.
 */
export function byLeastWork(setting: Setting, guide: readonly number[]): { order: number[]; logWork: number } {
  const { problem, isLeaf } = setting;
  const forest = new Forest(problem.size);
  const place = placesIn(guide);
  problem.predecessors.forEach((before, i) => {
    const parent = before.reduce((a, b) => (place[b] > place[a] ? b : a), before[0] ?? forest.root);
    forest.add(i, problem.logCost[i], isLeaf[i] ? 0 : problem.logSelectivity[i], parent);
  });
  const logWork = forest.solve();
  return { order: withAncestorsFirst(problem, forest.order()), logWork };
}

/**
 * The filters by cost / (1 − selectivity)^weight, and then the rest. A weight of 0 suits the latency, since cheap
 * filters finish first, and a weight of 1 suits the period.
 */
export function byCost({ problem }: Setting, weight: number): number[] {
  const { logCost, logSelectivity, isFilter } = problem;
  const key = logCost.map((log, i) =>
    isFilter[i] ? log - weight * Math.log(Math.max(-Math.expm1(logSelectivity[i]), Number.MIN_VALUE)) : Infinity,
  );
  return withAncestorsFirst(
    problem,
    problem.order.toSorted((a, b) => key[a] - key[b] || 0),
  );
}
