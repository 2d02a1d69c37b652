/** An instance as the search sees it: doubles for numbers, and indices for services, resources and kinds of machine. */
import {
  type Fraction,
  figureOf,
  InputError,
  type Instance,
  type Issue,
  type Pool,
  parseNumber,
  quote,
  type Service,
} from "@filterplan/model";
import { sum } from "./arrays.js";
import { sizingLimits } from "./limits.js";

/** The places of two resources with rules of their own. */
export const CPU = 0;
export const GPU = 1;

/** What one worker holds, and how many there may be. */
export interface Profile {
  /** By resource. */
  readonly uses: readonly number[];
  /** The GPUs, or the part of one, of each of its services. */
  readonly gpus: readonly number[];
  readonly minWorkers: number;
  readonly maxWorkers: number;
}

/** The machines of all the pools that are alike. */
export interface Kind {
  readonly pools: readonly Pool[];
  readonly count: number;
  readonly price: number;
  /** By resource. */
  readonly has: readonly number[];
  /** By service. */
  readonly cost: readonly number[];
  /** The cutting planes found so far: the workers on one machine, each times its amount, keep within the capacity. */
  readonly rows: {
    readonly profiles: readonly Profile[];
    readonly amounts: readonly number[];
    readonly capacity: number;
  }[];
}

/** The items of the sample that the same services drop. With no sample, all items are one group. */
export interface Group {
  readonly droppedBy: readonly number[];
  /** By service: 1 if it drops them. */
  readonly drops: Uint8Array;
  /** By service: their share of the sample, times their effort. */
  readonly load: Float64Array;
}

export interface Problem {
  readonly instance: Instance;
  readonly size: number;
  readonly predecessors: readonly (readonly number[])[];
  /** The services as listed, but for each being preceded by whatever it must come after. */
  readonly written: readonly number[];
  /** 1 for a service of the sample, whose verdicts are in the groups. */
  readonly selectivity: readonly number[];
  readonly groups: readonly Group[];
  readonly fuses: readonly boolean[];
  readonly profiles: readonly Profile[];
  /** The target's reserve, as a stage of one worker with nothing to do. */
  readonly reserve?: Profile;
  readonly resources: readonly string[];
  readonly kinds: readonly Kind[];
  /** The price of any plan is a multiple of this. */
  readonly priceStep: Fraction;
}

export const toDouble = (value: Fraction): number => Number(figureOf(value));

function refuse(path: Issue["path"], message: string): never {
  throw new InputError([{ path, message }]);
}

function inRange(value: number, path: Issue["path"], what = "a number"): number {
  const { exponent } = sizingLimits;
  if (Math.abs(Math.log10(value)) <= exponent) return value;
  return refuse(path, `size needs ${what} to lie between 1e-${exponent} and 1e${exponent}; choose other units`);
}

/** A number of the instance as a double. */
export function double(value: Fraction, ...path: Issue["path"]): number {
  return value.n === 0n ? 0 : inRange(toDouble(value), path);
}

/** @throws {@link InputError} past one of {@link sizingLimits}. */
export function compileSizing(instance: Instance): Problem {
  const { services, sample, target = {} } = instance;
  const size = services.length;
  if (size > sizingLimits.services) {
    refuse(["services"], `there are ${size} services, and the limit for size is ${sizingLimits.services}`);
  }
  const indexOf = new Map(services.map(({ id }, i) => [id, i]));
  const predecessors = services.map(({ after }) => after.map((id) => indexOf.get(id) as number));
  const named = [...services.map(({ uses }) => uses), target.reserve].flatMap((uses) => Object.keys(uses ?? {}));
  const resources = [...new Set(["cpu", "gpu", ...named])];
  const selectivity = services.map(({ id, selectivity }, i) =>
    sample?.services.includes(id) ? 1 : double(selectivity, "services", i, "selectivity"),
  );
  for (const side of [
    selectivity.filter((value) => value > 0 && value < 1),
    selectivity.filter((value) => value > 1),
  ]) {
    const product = side.reduce((a, b) => a * b, 1);
    inRange(product, ["services"], "a product of selectivities");
  }
  const reserve = { uses: { cpu: parseNumber(0), ...target.reserve }, maxWorkers: 1 };
  const kinds = kindsOf(instance, resources);
  const step = kinds.map(({ pools }) => pools[0].price ?? parseNumber(1)).filter(({ n }) => n > 0n);
  return {
    instance,
    size,
    predecessors,
    written: writtenOrder(predecessors),
    selectivity,
    groups: groupsOf(instance, indexOf),
    fuses: services.map(({ fuse }) => fuse !== false && target.fuse !== false),
    profiles: services.map((service, i) => profileOf(service, resources, ["services", i, "uses"])),
    ...(Object.values(reserve.uses).some(({ n }) => n > 0n) && {
      reserve: profileOf(reserve, resources, ["target", "reserve"]),
    }),
    resources,
    kinds,
    priceStep: step.reduce((a, b) => a.gcd(b), step[0] ?? parseNumber(1)),
  };
}

function writtenOrder(predecessors: readonly (readonly number[])[]): number[] {
  const order = new Set<number>();
  const place = (i: number): void => {
    if (order.has(i)) return;
    predecessors[i].toSorted((a, b) => a - b).forEach(place);
    order.add(i);
  };
  for (const i of predecessors.keys()) place(i);
  return [...order];
}

function amountsOf(listed: Service["uses"], resources: readonly string[], path: Issue["path"]): number[] {
  const amounts = new Map(Object.entries(listed ?? {}));
  return resources.map((name, r) => {
    const amount = amounts.get(name);
    return amount ? double(amount, ...path, name) : Number(r === CPU);
  });
}

function profileOf(service: Partial<Service>, resources: readonly string[], path: Issue["path"]): Profile {
  const { minWorkers = 1, maxWorkers = Infinity } = service;
  const uses = amountsOf(service.uses, resources, path);
  return { uses, gpus: uses[GPU] > 0 ? [uses[GPU]] : [], minWorkers, maxWorkers };
}

function kindsOf({ services, servers }: Instance, resources: readonly string[]): Kind[] {
  const costs = services.map((service) => new Map(Object.entries(service.costs ?? {})));
  const ids = new Set(servers.map(({ id }) => id));
  costs.forEach((own, i) => {
    for (const id of own.keys())
      if (!ids.has(id)) refuse(["services", i, "costs", id], `no pool has the id ${quote(id)}`);
  });
  if (servers.length === 0) refuse(["servers"], "there are no machines; list at least one pool");
  const most = Math.min(sizingLimits.kinds, Math.floor(sizingLimits.pairs / services.length));
  const alike = new Map<string, number[]>();
  servers.forEach(({ id, speed, price, has = {} }, p) => {
    const numbers = [speed, price, ...Object.values(has), ...costs.map((own) => own.get(id))];
    const key = JSON.stringify([Object.keys(has), numbers.map((value) => value?.toFraction())]);
    if (alike.has(key)) alike.get(key)?.push(p);
    else if (alike.set(key, [p]).size > most) {
      refuse(["servers"], `with ${services.length} services, the limit for size is ${most} different kinds of machine`);
    }
  });
  return [...alike.values()].map(([p, ...others]) => {
    const { id, speed, price, has } = servers[p];
    const pools = [p, ...others].map((at) => servers[at]);
    const cost = services.map((service, i) => {
      const own = costs[i].get(id);
      if (own) return double(own, "services", i, "costs", id);
      return double(service.cost, "services", i, "cost") / double(speed, "servers", p, "speed");
    });
    return {
      pools,
      count: sum(pools.map(({ count }) => count)),
      price: price ? double(price, "servers", p, "price") : 1,
      has: amountsOf(has, resources, ["servers", p, "has"]).with(GPU, Number(has?.gpu?.floor() ?? 0)),
      cost,
      rows: [],
    };
  });
}

function groupsOf({ services, sample }: Instance, indexOf: ReadonlyMap<string, number>): Group[] {
  const listed = sample?.groups ?? [{ count: 1 }];
  const items = sum(listed.map(({ count }) => count));
  const groups = new Map<string, Group>();
  listed.forEach(({ count, droppedBy: ids = [], effort = {} }, g) => {
    const droppedBy = ids.map((id) => indexOf.get(id) as number).sort((a, b) => a - b);
    const drops = new Uint8Array(services.length);
    for (const i of droppedBy) drops[i] = 1;
    const group = groups.get(droppedBy.join()) ?? { droppedBy, drops, load: new Float64Array(services.length) };
    groups.set(droppedBy.join(), group);
    services.forEach(({ id }, i) => {
      const times = Object.hasOwn(effort, id) ? double(effort[id], "sample", "groups", g, "effort", id) : 1;
      group.load[i] += (count / items) * times;
    });
  });
  return [...groups.values()];
}
