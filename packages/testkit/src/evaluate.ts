import { createInstance, type Fraction, type InstanceInput, type Plan, parseNumber } from "@filterplan/model";
import { hasPrecedences, hasShape, type Point } from "./definitions.js";
import { speedsOf } from "./staffings.js";

/** Throws unless `condition` holds. */
export function demand(condition: unknown, message: string): asserts condition {
  if (!condition) throw new Error(message);
}

const larger = (a: Fraction, b: Fraction): Fraction => (b.gt(a) ? b : a);

/**
 * The exact period and latency of a plan, from the definitions. The goal's bounds are not looked at.
 * @throws Error if the plan is not valid, has stages out of running order, or has an edge that others imply.
 */
export function evaluatePlan(input: InstanceInput, { stages }: Plan): Point {
  const instance = createInstance(input);
  const { services, servers, goal } = instance;
  const indexOf = new Map(services.map(({ id }, i) => [id, i]));
  const ancestors = new Array<number[]>(services.length);
  const finish = new Array<Fraction>(services.length);
  const free = servers.map(({ count }) => count);
  const zero = parseNumber(0);
  let period = zero;
  demand(stages.length === services.length, "the plan does not have one stage for each service");
  for (const stage of stages) {
    const i = indexOf.get(stage.service) ?? -1;
    demand(i >= 0 && !ancestors[i], `${stage.service} is unknown, or is placed twice`);
    const direct = stage.after.map((id) => indexOf.get(id) ?? -1);
    demand(
      direct.every((j) => ancestors[j]),
      `${stage.service} is listed before one of its predecessors`,
    );
    const indirect = new Set(direct.flatMap((j) => ancestors[j]));
    ancestors[i] = [...new Set([...indirect, ...direct])];
    demand(ancestors[i].length === indirect.size + direct.length, `${stage.service} has an edge that others imply`);

    const counts = servers.map(() => 0);
    for (const { id, count } of stage.servers) {
      const pool = servers.findIndex((server) => server.id === id);
      demand(pool >= 0 && Number.isInteger(count) && count >= 1, `${stage.service} has a bad entry for ${id}`);
      counts[pool] += count;
      free[pool] -= count;
      demand(free[pool] >= 0, `the plan takes too many servers from ${id}`);
    }
    const headcount = counts.reduce((a, b) => a + b);
    demand(goal.replicate ? headcount >= 1 : headcount === 1, `${stage.service} has ${headcount} servers`);

    const { total, slowest } = speedsOf(servers, counts);
    const work = ancestors[i].reduce((load, j) => load.mul(services[j].selectivity), services[i].cost);
    period = larger(period, work.div(total));
    finish[i] = direct
      .map((j) => finish[j])
      .reduce(larger, zero)
      .add(work.div(slowest));
  }
  demand(hasPrecedences(instance, ancestors), "the plan breaks a precedence");
  demand(hasShape(instance, ancestors), `the plan does not have the shape ${goal.shape}`);
  return { period, latency: finish.reduce(larger) };
}
