import type Fraction from "fraction.js";
import { writeNumber } from "../numbers/write.js";
import type {
  Criterion,
  Goal,
  GoalInput,
  Instance,
  InstanceInput,
  Pool,
  PoolInput,
  Sample,
  Service,
  ServiceInput,
  Target,
} from "./types.js";

/** A goal in JSON. Keys that have their default are left out, but for `minimize`. */
export interface GoalDocument extends GoalInput<number | string> {
  readonly minimize: Criterion;
}

/** A pool in JSON. */
export type PoolDocument = PoolInput<number | string> & { readonly count: number };

export function amountsDocument(amounts: Readonly<Record<string, Fraction>>): Record<string, number | string> {
  return Object.fromEntries(Object.entries(amounts).map(([name, amount]) => [name, writeNumber(amount)]));
}

export function goalDocument({ minimize, maxPeriod, maxLatency, shape, replicate }: Goal): GoalDocument {
  return {
    minimize,
    ...(maxPeriod && { maxPeriod: writeNumber(maxPeriod) }),
    ...(maxLatency && { maxLatency: writeNumber(maxLatency) }),
    ...(shape !== "any" && { shape }),
    ...(replicate && { replicate }),
  };
}

export function targetDocument({ throughput, budget, fuse, reserve }: Target<Fraction>): Target<number | string> {
  return {
    ...(throughput && { throughput: writeNumber(throughput) }),
    ...(budget && { budget: writeNumber(budget) }),
    ...(fuse !== undefined && { fuse }),
    ...(reserve && { reserve: amountsDocument(reserve) }),
  };
}

export function poolDocument({ id, speed, count, price, has }: Pool): PoolDocument {
  return {
    id,
    speed: writeNumber(speed),
    count,
    ...(price && { price: writeNumber(price) }),
    ...(has && { has: amountsDocument(has) }),
  };
}

function serviceDocument(service: Service): ServiceInput<number | string> {
  const { id, cost, selectivity, after, uses, costs, ...plain } = service;
  return {
    id,
    cost: writeNumber(cost),
    selectivity: writeNumber(selectivity),
    ...(after.length > 0 && { after }),
    ...(uses && { uses: amountsDocument(uses) }),
    ...(costs && { costs: amountsDocument(costs) }),
    ...plain,
  };
}

function sampleDocument({ services, groups }: Sample<Fraction>): Sample<number | string> {
  return {
    services,
    groups: groups.map(({ effort, ...plain }) => ({ ...plain, ...(effort && { effort: amountsDocument(effort) }) })),
  };
}

/** Whether the servers are the ones that an instance gets when it names none. */
function hasDefaultServers({ services, servers }: Instance): boolean {
  const isDefault = ({ id, speed, count, price, has }: Pool, i: number): boolean =>
    id === `S${i + 1}` && speed.n === speed.d && count === 1 && !price && !has;
  return servers.length === services.length && servers.every(isDefault);
}

/** An instance as plain JSON data, from which {@link createInstance} makes the same instance again. */
export function instanceDocument(instance: Instance): InstanceInput<number | string> {
  const { services, servers, goal, target, sample, ...labels } = instance;
  return {
    version: 1,
    ...labels,
    services: services.map(serviceDocument),
    ...(!hasDefaultServers(instance) && { servers: servers.map(poolDocument) }),
    goal: goalDocument(goal),
    ...(target && { target: targetDocument(target) }),
    ...(sample && { sample: sampleDocument(sample) }),
  };
}
