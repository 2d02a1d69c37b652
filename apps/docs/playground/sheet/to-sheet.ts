/** From the model's instances to the editor's text. */
import { type Instance, instanceDocument, type ServiceInput } from "@filterplan/model";
import { cellsOf } from "./amounts.js";
import { joinNames } from "./names.js";
import type { Cells, ServiceRow, Sheet, View } from "./sheet.js";
import { throughputCell } from "./throughput.js";

export function sheetOf(instance: Instance, view: View): Sheet {
  const { version: _version, services, servers, goal = {}, target = {}, ...rest } = instanceDocument(instance);
  const { minimize = "period", maxPeriod = "", maxLatency = "", shape = "any", replicate = false } = goal;
  const { throughput, reserve, ...limits } = target;
  const sampled = new Set(rest.sample?.services);
  return {
    ...rest,
    view,
    services: services.map((service) => serviceRowOf(service, sampled.has(service.id))),
    servers: (typeof servers === "object" ? servers : []).map(({ id, has, ...plain }) => ({
      id,
      ...textOf(plain),
      ...cellsOf("has", has),
    })),
    goal: { minimize, maxPeriod: `${maxPeriod}`, maxLatency: `${maxLatency}`, shape, replicate },
    target: {
      ...(throughput !== undefined && { throughput: throughputCell(throughput, rest.units) }),
      ...textOf(limits),
      ...cellsOf("reserve", reserve),
    },
  };
}

function serviceRowOf(service: ServiceInput<number | string>, isSampled: boolean): ServiceRow {
  const { id, cost, selectivity, after = [], uses, costs, ...plain } = service;
  return {
    id,
    cost: `${cost}`,
    selectivity: `${selectivity}`,
    after: joinNames(after),
    ...cellsOf("uses", uses),
    ...cellsOf("costs", costs),
    ...textOf(plain),
    ...(isSampled && { sampledAs: id }),
  };
}

function textOf(values: Readonly<Record<string, number | string | boolean | undefined>>): Cells {
  const text = (value: unknown): string => (typeof value === "boolean" ? (value ? "yes" : "no") : `${value ?? ""}`);
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, text(value)]));
}
