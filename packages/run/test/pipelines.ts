/** Random pipelines and plans for them, and small helpers. */
import fc from "fast-check";

export const range = (n) => Array.from({ length: n }, (_, i) => i);
export const sleep = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));
export const never = () => new Promise(() => {});

export async function collect(items, into = []) {
  for await (const item of items) into.push(item);
  return into;
}

/** A sizing plan, from `[services, workers]` for each stage. */
export const sized = (...stages) => ({
  stages: stages.map(([services, count = 1]) => ({
    services: services.split(" "),
    uses: { cpu: 1 },
    workers: [{ server: "worker", count }],
  })),
  machines: [],
});

/** A plan as `solve` gives, from each service's predecessors. */
export const dag = (after, count = 1) => ({
  stages: Object.entries(after).map(([service, after]) => ({ service, after, servers: [{ id: service, count }] })),
});

/** An endless source that counts what it gave, and knows whether it was closed. */
export function endless() {
  const source = {
    read: 0,
    isClosed: false,
    *[Symbol.iterator]() {
      try {
        for (;;) yield source.read++;
      } finally {
        source.isClosed = true;
      }
    },
  };
  return source;
}

export function hash(text) {
  let h = 2166136261;
  for (const character of text) h = Math.imul(h ^ character.charCodeAt(0), 16777619);
  return (h ^ (h >>> 15)) >>> 0;
}

/**
 * Steps on items such as `{ n: 4, s1: 0, s3: 2 }`: each change adds its id as a key, so changes commute. What a step
 * does depends only on the keys that its required steps added. `outputs` is that, as a plain function.
 */
export const pipelines = fc
  .array(
    fc.record({
      kind: fc.constantFrom("filter", "filter", "filter", "map", "flatMap"),
      after: fc.option(fc.array(fc.nat(), { maxLength: 2 }), { nil: undefined }),
      salt: fc.nat(99),
    }),
    { minLength: 1, maxLength: 7 },
  )
  .map((drawn) => {
    const specs = [];
    for (const [at, { kind, after: picks, salt }] of drawn.entries()) {
      const id = `s${at}`;
      const before = picks ? (at > 0 ? picks.map((pick) => specs[pick % at]) : []) : specs;
      const required = [...new Set(before.flatMap((other) => [other.id, ...other.required]))];
      const keyOf = (item) => JSON.stringify([id, salt, item.n, ...required.map((other) => item[other])]);
      const outputs = (item) => {
        const h = hash(keyOf(item));
        if (kind === "filter") return h % 4 > 0 ? [item] : [];
        return range(kind === "map" ? 1 : h % 4).map((piece) => ({ ...item, [id]: piece }));
      };
      specs.push({ id, kind, after: picks && before.map((other) => other.id), required, keyOf, outputs });
    }
    return specs;
  });

/** The step of a spec. `around` is given the item and the context, and awaited first. */
export function stepOf(spec, around) {
  const apply = async (item, context) => {
    await around(spec, item, context);
    const outputs = spec.outputs(item);
    return { filter: outputs.length > 0, map: outputs[0], flatMap: outputs }[spec.kind];
  };
  return { id: spec.id, ...(spec.after && { after: spec.after }), [spec.kind]: apply };
}

/** The plain run: one step at a time, over all the items. */
export const sequentially = (specs, items) => specs.reduce((left, { outputs }) => left.flatMap(outputs), items);

/** An order that keeps the precedences. `next(n)` is a number below `n`. */
export function orderOf(specs, next) {
  const order = [];
  while (order.length < specs.length) {
    const isPlaced = (id) => order.some((spec) => spec.id === id);
    const ready = specs.filter(({ id, required }) => !isPlaced(id) && required.every(isPlaced));
    order.push(ready[next(ready.length)]);
  }
  return order;
}

/** A valid plan of either kind, and its stages as `{ services, pools }`. */
export function planOf(specs, next) {
  const order = orderOf(specs, next);
  const isSizing = next(2) === 0;
  const stages = [];
  for (const [at, { id, kind, required }] of order.entries()) {
    if (isSizing && at > 0 && next(2) === 0) {
      stages.at(-1).services.push(id);
      continue;
    }
    const isAdded = (other) => (kind !== "filter" && other.kind !== "filter") || next(4) === 0;
    const added = order.slice(0, at).filter(isAdded);
    const pools = range(1 + next(2)).map((pool) => ({ id: `pool${pool}`, count: 1 + next(2) }));
    stages.push({ services: [id], pools, after: [...required, ...added.map((other) => other.id)] });
  }
  const written = isSizing
    ? stages.map(({ services, pools }) => ({
        services,
        workers: pools.map(({ id, count }) => ({ server: id, count })),
      }))
    : stages.map(({ services, pools, after }) => ({ service: services[0], servers: pools, after })).reverse();
  return { plan: { stages: written }, stages };
}

export const choices = fc.infiniteStream(fc.noBias(fc.nat())).map((stream) => (n) => stream.next().value % n);
