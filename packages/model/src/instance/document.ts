import { writeNumber } from "../numbers/write.js";
import type { Criterion, Goal, GoalInput, Instance, InstanceInput, Pool, PoolInput } from "./types.js";

/** A goal in JSON. Keys that have their default are left out, but for `minimize`. */
export interface GoalDocument extends GoalInput<number | string> {
  readonly minimize: Criterion;
}

/** A pool in JSON. */
export type PoolDocument = Required<PoolInput<number | string>>;

export function goalDocument({ minimize, maxPeriod, maxLatency, shape, replicate }: Goal): GoalDocument {
  return {
    minimize,
    ...(maxPeriod && { maxPeriod: writeNumber(maxPeriod) }),
    ...(maxLatency && { maxLatency: writeNumber(maxLatency) }),
    ...(shape !== "any" && { shape }),
    ...(replicate && { replicate }),
  };
}

export function poolDocument({ id, speed, count }: Pool): PoolDocument {
  return { id, speed: writeNumber(speed), count };
}

/** Whether the servers are the ones that an instance gets when it names none. */
function hasDefaultServers({ services, servers }: Instance): boolean {
  const isDefault = ({ id, speed, count }: Pool, i: number): boolean =>
    id === `S${i + 1}` && speed.n === speed.d && count === 1;
  return servers.length === services.length && servers.every(isDefault);
}

/** An instance as plain JSON data, from which {@link createInstance} makes the same instance again. */
export function instanceDocument(instance: Instance): InstanceInput<number | string> {
  const { services, servers, goal, ...labels } = instance;
  return {
    version: 1,
    ...labels,
    services: services.map(({ id, cost, selectivity, after }) => ({
      id,
      cost: writeNumber(cost),
      selectivity: writeNumber(selectivity),
      ...(after.length > 0 && { after }),
    })),
    ...(!hasDefaultServers(instance) && { servers: servers.map(poolDocument) }),
    goal: goalDocument(goal),
  };
}
