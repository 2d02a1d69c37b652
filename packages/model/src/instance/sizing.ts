/** Checks the keys of an instance that only `size` reads. */
import type Fraction from "fraction.js";
import { type Issue, quote } from "../errors.js";
import { limits } from "../limits.js";
import type { Fields } from "./fields.js";
import type { Instance, PoolResources, Sample, SampleGroup, Service, ServiceNeeds, Target } from "./types.js";

type Path = Issue["path"];

export const NEEDS = ["uses", "costs", "minWorkers", "maxWorkers", "fuse"] as const;

/** The keys that an instance has for `size` alone. */
export function sizingKeysOf(instance: Instance): string[] {
  return [
    ...NEEDS.filter((key) => instance.services.some((service) => key in service)),
    ...["has", "price"].filter((key) => instance.servers.some((pool) => key in pool)),
    ...["target", "sample"].filter((key) => key in instance),
  ];
}

export function createNeeds(input: ServiceNeeds, path: Path, fields: Fields): ServiceNeeds<Fraction> {
  const { uses, costs, minWorkers, maxWorkers, fuse } = input;
  const needs = {
    ...(uses !== undefined && { uses: createUses(uses, [...path, "uses"], fields) }),
    ...(costs !== undefined && { costs: fields.amounts(costs, [...path, "costs"], "a cost") }),
    ...(minWorkers !== undefined && { minWorkers: fields.count(minWorkers, [...path, "minWorkers"], "workers") }),
    ...(maxWorkers !== undefined && { maxWorkers: fields.count(maxWorkers, [...path, "maxWorkers"], "workers") }),
    ...(fuse !== undefined && { fuse: fields.choice(fuse, [...path, "fuse"], [true, false]) }),
  };
  if (needs.minWorkers === minWorkers && (minWorkers ?? 1) > (needs.maxWorkers ?? Infinity)) {
    fields.fault([...path, "minWorkers"], `${minWorkers} is above maxWorkers, which is ${maxWorkers}`);
  }
  if (maxWorkers === undefined && needs.uses?.cpu && Object.values(needs.uses).every(({ n }) => n === 0n)) {
    const cause = "a worker that uses nothing could be copied without end";
    fields.fault([...path, "uses"], `${cause}; give it a resource, or set maxWorkers`);
  }
  return needs;
}

function createUses(input: NonNullable<Target["reserve"]>, path: Path, fields: Fields): Record<string, Fraction> {
  const uses = fields.amounts(input, path, "an amount");
  if (uses.gpu && uses.gpu.d > 1n && uses.gpu.n > uses.gpu.d) {
    fields.fault([...path, "gpu"], `a worker holds whole GPUs or a part of one, not ${quote(String(input.gpu))}`);
  }
  return uses;
}

export function createResources({ has, price }: PoolResources, path: Path, fields: Fields): PoolResources<Fraction> {
  return {
    ...(price !== undefined && { price: fields.number(price, [...path, "price"], "a price") }),
    ...(has !== undefined && { has: fields.amounts(has, [...path, "has"], "an amount") }),
  };
}

export function createTarget(input: Target, fields: Fields): Target<Fraction> {
  const keys = ["throughput", "budget", "fuse", "reserve"];
  const { throughput, budget, fuse, reserve } = fields.object(input, ["target"], keys);
  return Object.freeze({
    ...(throughput !== undefined && {
      throughput: fields.number(throughput, ["target", "throughput"], "a throughput"),
    }),
    ...(budget !== undefined && { budget: fields.number(budget, ["target", "budget"], "a budget") }),
    ...(fuse !== undefined && { fuse: fields.choice(fuse, ["target", "fuse"], [true, false]) }),
    ...(reserve !== undefined && { reserve: createUses(reserve, ["target", "reserve"], fields) }),
  });
}

export function createSample(input: Sample, all: readonly Service[], fields: Fields): Sample<Fraction> {
  fields.object(input, ["sample"], ["services", "groups"]);
  const known = new Set(all.map(({ id }) => id));
  const sampled = new Set(fields.list(input.services, ["sample", "services"], "ids", limits.services));
  input.services.forEach((id, at) => {
    if (!known.has(id)) fields.fault(["sample", "services", at], `no service has the id ${quote(String(id))}`);
  });
  const checkSampled = (id: string, path: Path): void => {
    if (!sampled.has(id)) fields.fault(path, `${quote(String(id))} is not among the sample's services; list it there`);
  };
  const list = fields.list(input.groups, ["sample", "groups"], "groups", limits.groups);
  if (list.length === 0) fields.fault(["sample", "groups"], "there are no groups; list one, or leave out the sample");
  const groups = list.map((group, g): SampleGroup<Fraction> => {
    const path = ["sample", "groups", g];
    const { count, droppedBy = [], effort } = fields.object(group, path, ["count", "droppedBy", "effort"]);
    const checked = Object.freeze({
      count: fields.count(count, [...path, "count"], "items"),
      droppedBy: [...new Set(fields.list(droppedBy, [...path, "droppedBy"], "ids", limits.services))],
      ...(effort !== undefined && { effort: fields.amounts(effort, [...path, "effort"], "an effort") }),
    });
    for (const [at, id] of droppedBy.entries()) checkSampled(id, [...path, "droppedBy", at]);
    for (const id in checked.effort) checkSampled(id, [...path, "effort", id]);
    return checked;
  });
  return Object.freeze({ services: [...sampled], groups });
}

/** Checks the number of resources and, unless the servers are yet to be given, the pools that `costs` name. */
export function checkNames({ services, servers, target }: Instance, hasServers: boolean, fields: Fields): void {
  const pools = new Set(services.some(({ costs }) => costs) ? servers.map(({ id }) => id) : []);
  const resources = new Set(["cpu", ...Object.keys(target?.reserve ?? {})]);
  services.forEach(({ costs, uses }, i) => {
    for (const name in uses) resources.add(name);
    for (const id in costs) {
      if (hasServers && !pools.has(id)) fields.fault(["services", i, "costs", id], `no pool has the id ${quote(id)}`);
    }
  });
  for (const { has } of servers) for (const name in has) resources.add(name);
  if (resources.size > limits.resources) {
    fields.fault([], `there are ${resources.size} different resources, and the limit is ${limits.resources}`);
  }
}
