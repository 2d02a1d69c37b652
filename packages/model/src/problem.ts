import type Fraction from "fraction.js";
import { InputError } from "./errors.js";
import { orderByDepth } from "./graph.js";
import { createInstance, lackOfServers } from "./instance/create.js";
import type { Goal, Instance, InstanceInput, Pool } from "./instance/types.js";
import { logOf } from "./numbers/log.js";
import { ratio } from "./numbers/ratio.js";

/** A pool with the logarithm of its speed. */
export interface RankedPool extends Pool {
  readonly logSpeed: number;
}

/**
 * An instance as algorithms see it: services and pools are indices, and every number comes with its natural logarithm,
 * which is −Infinity for 0. Nothing in it may be changed. `{ ...problem, goal }` is the same problem with another goal.
 */
export interface Problem {
  readonly instance: Instance;
  /** The goal in force. Algorithms read this one, and not the instance's. */
  readonly goal: Goal;
  /** The number of services. */
  readonly size: number;
  readonly cost: readonly Fraction[];
  readonly selectivity: readonly Fraction[];
  readonly logCost: Float64Array;
  readonly logSelectivity: Float64Array;
  /** Whether each selectivity is below 1, decided exactly. */
  readonly isFilter: readonly boolean[];
  /** For each service, those that its `after` names. */
  readonly predecessors: readonly (readonly number[])[];
  readonly successors: readonly (readonly number[])[];
  readonly hasPrecedence: boolean;
  /** The services, each after its predecessors. */
  readonly order: readonly number[];
  /** All the pools, by decreasing speed. */
  readonly pools: readonly RankedPool[];
  /** The `size` fastest servers, fastest first, each as the index of its pool. A server's rank is its place here. */
  readonly servers: readonly number[];
  /** The speeds of those servers, by rank. */
  readonly speed: readonly Fraction[];
  readonly logSpeed: Float64Array;
  /** The most by which rounding can move the logarithm of a period or a latency. Closer calls need exact numbers. */
  readonly rounding: number;
}

/**
 * The indexed view of an instance.
 * @throws {@link InputError} if the instance is not valid.
 */
export function compile(input: InstanceInput): Problem {
  const instance = createInstance(input);
  const lack = lackOfServers(instance);
  if (lack.length > 0) throw new InputError(lack);
  const { services, goal } = instance;
  const size = services.length;
  const cost = services.map((service) => service.cost);
  const selectivity = services.map((service) => service.selectivity);
  const logCost = new Float64Array(cost.map(logOf));
  const logSelectivity = new Float64Array(selectivity.map(logOf));
  const pools = instance.servers
    .map(({ id, speed, count }): RankedPool => ({ id, speed, count, logSpeed: logOf(speed) }))
    .sort((a, b) =>
      Math.abs(b.logSpeed - a.logSpeed) > 1e-9 ? b.logSpeed - a.logSpeed : ratio.compare(b.speed, a.speed),
    );
  const servers: number[] = [];
  pools.forEach(({ count }, pool) => {
    for (let taken = 0; taken < count && servers.length < size; taken++) servers.push(pool);
  });
  return {
    instance,
    goal,
    size,
    cost,
    selectivity,
    logCost,
    logSelectivity,
    isFilter: selectivity.map(({ n, d }) => n < d),
    ...indexPrecedences(instance),
    pools,
    servers,
    speed: servers.map((pool) => pools[pool].speed),
    logSpeed: new Float64Array(servers.map((pool) => pools[pool].logSpeed)),
    rounding: rounding(logCost, logSelectivity, pools),
  };
}

function indexPrecedences({
  services,
}: Instance): Pick<Problem, "predecessors" | "successors" | "hasPrecedence" | "order"> {
  const hasPrecedence = services.some(({ after }) => after.length > 0);
  const indexOf = new Map(hasPrecedence ? services.map(({ id }, i) => [id, i]) : []);
  const predecessors = services.map(({ after }) => after.map((id) => indexOf.get(id) as number));
  const successors = services.map((): number[] => []);
  predecessors.forEach((before, i) => {
    for (const j of before) successors[j].push(i);
  });
  const { order } = orderByDepth(predecessors) as { order: number[] };
  return { predecessors, successors, hasPrecedence, order };
}

/** A few roundings for each service, each of one unit in the last place of the largest logarithm that can arise. */
function rounding(logCost: Float64Array, logSelectivity: Float64Array, pools: readonly RankedPool[]): number {
  const magnitude = (log: number): number => (log === -Infinity ? 0 : Math.abs(log));
  const volume = logSelectivity.reduce((sum, log) => sum + magnitude(log), 0);
  const cost = logCost.reduce((most, log) => Math.max(most, magnitude(log)), 0);
  const speed = Math.max(magnitude(pools[0].logSpeed), magnitude(pools[pools.length - 1].logSpeed));
  return 2 * (logCost.length + 8) * Number.EPSILON * (volume + cost + speed + 32);
}
