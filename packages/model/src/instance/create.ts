import Fraction from "fraction.js";
import { InputError, type Issue, quote } from "../errors.js";
import { describeCycle, orderByDepth } from "../graph.js";
import { limits } from "../limits.js";
import { Fields } from "./fields.js";
import { checkNames, createNeeds, createResources, createSample, createTarget, NEEDS, sizingKeysOf } from "./sizing.js";
import type { Goal, GoalInput, Instance, Pool, Service, ServiceInput, SizingInput, Units } from "./types.js";

const KEYS = ["version", "name", "note", "units", "services", "servers", "goal", "target", "sample", "$schema"];

const checked = new WeakSet<SizingInput>();

/**
 * Checks an instance, reads its numbers exactly and fills in the defaults. One that has no key for `size`, not even an
 * empty `target`, is taken to be for `solve`, and needs a server for each service.
 * @throws {@link InputError} with every fault that it finds.
 * @category For users
 */
export function createInstance(input: SizingInput): Instance {
  if (checked.has(input)) return input as Instance;
  const fields = new Fields();
  fields.object(input, [], KEYS);
  if (input.version !== undefined && input.version !== 1) {
    fields.refuse(["version"], `this release reads version 1, not ${quote(`${input.version}`)}; upgrade filterplan`);
  }
  const services = createServices(input.services, fields);
  const instance: Instance = Object.freeze({
    ...(input.name !== undefined && { name: fields.text(input.name, ["name"]) }),
    ...(input.note !== undefined && { note: fields.text(input.note, ["note"]) }),
    ...(input.units !== undefined && { units: createUnits(input.units, fields) }),
    services: Object.freeze(services),
    servers: Object.freeze(createServers(input.servers, services.length, fields)),
    goal: Object.freeze(createGoal(input.goal ?? {}, fields)),
    ...(input.target !== undefined && { target: createTarget(input.target, fields) }),
    ...(input.sample !== undefined && { sample: createSample(input.sample, services, fields) }),
  });
  checkNames(instance, input.servers !== undefined, fields);
  if (sizingKeysOf(instance).length === 0) fields.issues.push(...lackOfServers(instance));
  if (fields.issues.length > 0) throw new InputError(fields.issues);
  checked.add(instance);
  return instance;
}

/** The fault of an instance that has fewer servers than services, if it does. */
export function lackOfServers({ services: { length: needed }, servers }: Instance): Issue[] {
  const total = servers.reduce((sum, { count }) => sum + count, 0);
  if (total >= needed) return [];
  const need = needed === 1 ? "1 service needs 1 server" : `${needed} services need ${needed} servers, one each`;
  const advice = `add ${needed - total} more, or use size, whose workers can run several services`;
  return [{ path: ["servers"], message: `${need}, but there ${total === 1 ? "is" : "are"} ${total}; ${advice}` }];
}

function createUnits(input: Units, fields: Fields): Units {
  const given = Object.entries(fields.object(input, ["units"], ["time", "item", "price"])).filter(
    ([, unit]) => unit !== undefined,
  );
  return Object.fromEntries(given.map(([key, unit]) => [key, fields.text(unit, ["units", key])]));
}

function createServices(input: readonly ServiceInput[], fields: Fields): Service[] {
  const list = fields.list(input, ["services"], "services", limits.services);
  if (list.length === 0) fields.refuse(["services"], "there are no services; list at least one");
  const indexOf = new Map<string, number>();
  const services = list.map((service, i): Service => {
    fields.object(service, ["services", i], ["id", "cost", "selectivity", "after", ...NEEDS]);
    return Object.freeze({
      id: fields.id(service.id, ["services", i, "id"], indexOf, i),
      cost: fields.number(service.cost, ["services", i, "cost"], "a cost"),
      selectivity: fields.number(service.selectivity, ["services", i, "selectivity"], "a selectivity"),
      after: [...new Set(fields.list(service.after ?? [], ["services", i, "after"], "ids", limits.precedences))],
      ...createNeeds(service, ["services", i], fields),
    });
  });
  checkPrecedences(services, indexOf, fields);
  return services;
}

function checkPrecedences(services: readonly Service[], indexOf: Map<string, number>, fields: Fields): void {
  const total = services.reduce((sum, { after }) => sum + after.length, 0);
  if (total === 0) return;
  if (total > limits.precedences) {
    fields.refuse(["services"], `there are ${total} precedences, and the limit is ${limits.precedences}`);
  }
  const predecessors = services.map(({ after }, i) =>
    after.flatMap((id, at) => {
      const index = indexOf.get(id);
      if (index === undefined) fields.fault(["services", i, "after", at], `no service has the id ${quote(String(id))}`);
      return index ?? [];
    }),
  );
  const ordering = orderByDepth(predecessors);
  if ("cycle" in ordering) {
    const cycle = describeCycle(ordering.cycle, (i) => quote(services[i].id));
    fields.fault(
      ["services", ordering.cycle[0], "after"],
      `the precedences form a cycle, ${cycle}; remove one of them`,
    );
  }
}

function createServers(input: SizingInput["servers"], needed: number, fields: Fields): Pool[] {
  const speed = new Fraction(1n);
  if (input === undefined) return Array.from({ length: needed }, (_, i) => ({ id: `S${i + 1}`, speed, count: 1 }));
  if (typeof input === "number") return [{ id: "worker", speed, count: fields.count(input, ["servers"]) }];
  const seen = new Map<string, number>();
  return fields.list(input, ["servers"], "pools", limits.pools).map((pool, i): Pool => {
    fields.object(pool, ["servers", i], ["id", "speed", "count", "has", "price"]);
    return Object.freeze({
      id: fields.id(pool.id, ["servers", i, "id"], seen, i),
      speed:
        pool.speed === undefined ? speed : fields.number(pool.speed, ["servers", i, "speed"], "a speed", "above 0"),
      count: fields.count(pool.count ?? 1, ["servers", i, "count"]),
      ...createResources(pool, ["servers", i], fields),
    });
  });
}

function createGoal(input: GoalInput, fields: Fields): Goal {
  const { minimize, maxPeriod, maxLatency, shape, replicate } = fields.object(
    input,
    ["goal"],
    ["minimize", "maxPeriod", "maxLatency", "shape", "replicate"],
  );
  return {
    minimize: fields.choice(minimize, ["goal", "minimize"], ["period", "latency"]),
    ...(maxPeriod !== undefined && { maxPeriod: fields.number(maxPeriod, ["goal", "maxPeriod"], "a bound") }),
    ...(maxLatency !== undefined && { maxLatency: fields.number(maxLatency, ["goal", "maxLatency"], "a bound") }),
    shape: fields.choice(shape, ["goal", "shape"], ["any", "chain", "bipartite"]),
    replicate: fields.choice(replicate, ["goal", "replicate"], [false, true]),
  };
}
