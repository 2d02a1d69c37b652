/**
 * Ground truth from the definitions alone: every partial order with every allocation, in exact numbers.
 * It uses no result on the structure of good plans, and no pricing code of the model, so it can check both.
 */
import { createInstance, type Fraction, type Instance, type InstanceInput, parseNumber } from "@filterplan/model";
import { hasPrecedences, hasShape, meetsBounds, type Point } from "./definitions.js";
import { members, partialOrders } from "./orders.js";
import { staffings } from "./staffings.js";

const MOST_SERVICES = 6;

/**
 * The period–latency front over the plans that meet the goal's shape and bounds, by increasing period.
 * Four services take milliseconds, and five take up to a second.
 */
export function bruteForceFront(input: InstanceInput): Point[] {
  const instance = createInstance(input);
  if (instance.services.length > MOST_SERVICES) throw new Error(`The oracle takes ${MOST_SERVICES} services at most`);
  const { unit, latencyAt } = enumerate(instance);
  const front: Point[] = [];
  let least: bigint | undefined;
  for (const [period, latency] of [...latencyAt].sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (least !== undefined && latency >= least) continue;
    least = latency;
    front.push({ period: parseNumber(period).div(unit), latency: parseNumber(latency).div(unit) });
  }
  return front.filter((point) => meetsBounds(instance, point));
}

/** The values of the best plan for the goal, with ties broken by the other criterion. Nothing if no plan meets it. */
export function bruteForceOptimum(input: InstanceInput): Point | undefined {
  return bruteForceFront(input).at(input.goal?.minimize === "latency" ? -1 : 0);
}

/** The least latency at each period that occurs. Both are whole numbers of `1 / unit`. */
function enumerate(instance: Instance): { unit: bigint; latencyAt: Map<bigint, bigint> } {
  const { services, servers, goal } = instance;
  const { teams, choices } = staffings(servers, services.length, goal.replicate);
  const speedUnit = [...new Set(teams.flatMap(({ total, slowest }) => [total.n, slowest.n]))].reduce((a, b) => a * b);
  const unit = services.reduce((all, { cost, selectivity }) => all * cost.d * selectivity.d, speedUnit);
  const times = (whole: bigint, { n, d }: Fraction): bigint => (whole / d) * n;
  const over = (whole: bigint, { n, d }: Fraction): bigint => (whole / n) * d;
  const latencyAt = new Map<bigint, bigint>();
  for (const masks of partialOrders(services.length)) {
    const ancestors = masks.map(members);
    if (!hasPrecedences(instance, ancestors) || !hasShape(instance, ancestors)) continue;
    const order = [...ancestors.keys()].sort((a, b) => ancestors[a].length - ancestors[b].length);
    const work = services.map(({ cost }, i) =>
      ancestors[i].reduce((volume, j) => times(volume, services[j].selectivity), times(unit, cost)),
    );
    const shared = work.map((load) => teams.map(({ total }) => over(load, total)));
    const alone = work.map((load) => teams.map(({ slowest }) => over(load, slowest)));
    const finish = work.map(() => 0n);
    for (const choice of choices) {
      let [period, latency] = [0n, 0n];
      for (const i of order) {
        let start = 0n;
        for (const j of ancestors[i]) if (finish[j] > start) start = finish[j];
        finish[i] = start + alone[i][choice[i]];
        if (finish[i] > latency) latency = finish[i];
        if (shared[i][choice[i]] > period) period = shared[i][choice[i]];
      }
      if (latency <= (latencyAt.get(period) ?? latency)) latencyAt.set(period, latency);
    }
  }
  return { unit, latencyAt };
}
