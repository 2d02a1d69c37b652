import Fraction from "fraction.js";
import { InputError, quote } from "../errors.js";
import { describeCycle, orderByDepth } from "../graph.js";
import { limits } from "../limits.js";
import { Fields } from "./fields.js";
import type { Goal, GoalInput, Instance, InstanceInput, Pool, Service, ServiceInput, Units } from "./types.js";

const checked = new WeakSet<InstanceInput>();

/**
 * Checks an instance, reads its numbers exactly and fills in the defaults.
 * @throws {@link InputError} with every fault that it finds.
 */
export function createInstance(input: InstanceInput): Instance {
  if (checked.has(input)) return input as Instance;
  const fields = new Fields();
  fields.object(input, [], ["version", "name", "note", "units", "services", "servers", "goal", "$schema"]);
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
  });
  if (fields.issues.length > 0) throw new InputError(fields.issues);
  checked.add(instance);
  return instance;
}

function createUnits(input: Units, fields: Fields): Units {
  const given = Object.entries(fields.object(input, ["units"], ["time", "item"])).filter(
    ([, unit]) => unit !== undefined,
  );
  return Object.fromEntries(given.map(([key, unit]) => [key, fields.text(unit, ["units", key])]));
}

function createServices(input: readonly ServiceInput[], fields: Fields): Service[] {
  const list = fields.list(input, ["services"], "services", limits.services);
  if (list.length === 0) fields.refuse(["services"], "there are no services; list at least one");
  const indexOf = new Map<string, number>();
  const services = list.map((service, i): Service => {
    fields.object(service, ["services", i], ["id", "cost", "selectivity", "after"]);
    return Object.freeze({
      id: fields.id(service.id, ["services", i, "id"], indexOf, i),
      cost: fields.number(service.cost, ["services", i, "cost"], "a cost"),
      selectivity: fields.number(service.selectivity, ["services", i, "selectivity"], "a selectivity"),
      after: [...new Set(fields.list(service.after ?? [], ["services", i, "after"], "ids", limits.precedences))],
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

function createServers(input: InstanceInput["servers"], needed: number, fields: Fields): Pool[] {
  const speed = new Fraction(1n);
  if (input === undefined) return Array.from({ length: needed }, (_, i) => ({ id: `S${i + 1}`, speed, count: 1 }));
  const seen = new Map<string, number>();
  const pools =
    typeof input === "number"
      ? [{ id: "worker", speed, count: fields.count(input, ["servers"]) }]
      : fields.list(input, ["servers"], "pools", limits.pools).map((pool, i): Pool => {
          fields.object(pool, ["servers", i], ["id", "speed", "count"]);
          return Object.freeze({
            id: fields.id(pool.id, ["servers", i, "id"], seen, i),
            speed: fields.number(pool.speed, ["servers", i, "speed"], "a speed", "above 0"),
            count: fields.count(pool.count ?? 1, ["servers", i, "count"]),
          });
        });
  const total = pools.reduce((sum, { count }) => sum + count, 0);
  if (total < needed) {
    const need = needed === 1 ? "1 service needs 1 server" : `${needed} services need ${needed} servers, one each`;
    fields.fault(["servers"], `${need}, but there ${total === 1 ? "is" : "are"} ${total}; add ${needed - total} more`);
  }
  return pools;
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
