/**
 * The validators of what we read from JSON and YAML. They check the shape, and the model checks the values. The
 * published JSON Schemas are generated from them.
 *
 * The parsers give each number as its text, and YAML's `true` as text too, so every scalar may be a string.
 */
import { parseNumber } from "@filterplan/model";
import * as v from "valibot";
import { composed } from "../words.js";

export function described<Schema extends v.GenericSchema>(schema: Schema, description: string) {
  return v.pipe(schema, v.description(description));
}

/** One of two forms, chosen by the value so that errors come from the form that was meant. */
function either<A extends v.GenericSchema, B extends v.GenericSchema>(
  isFirst: (value: unknown) => boolean,
  first: A,
  second: B,
) {
  // The generator of JSON Schemas asks with no value.
  return v.lazy((value) => (value === undefined ? v.union([first, second]) : isFirst(value) ? first : second));
}

function oneOrMany<Item extends v.GenericSchema>(item: Item) {
  return either(
    Array.isArray,
    v.array(item),
    v.pipe(
      item,
      v.transform((one: v.InferOutput<Item>) => [one]),
    ),
  );
}

function choice<const Options extends string[]>(options: Options) {
  return v.picklist(options, `expected one of ${options.join(", ")}`);
}

const text = v.pipe(
  v.union([v.string(), v.number(), v.boolean()], "expected text"),
  v.transform((value) => composed(String(value))),
);

const number = v.union(
  [v.string(), v.pipe(v.number(), v.minValue(0))],
  'expected a number, such as 0.25, "1/3" or "5%"',
);

const WHOLE = "expected a whole number from 1 up";

const count = v.pipe(
  v.union([v.string(), v.pipe(v.number(), v.integer(), v.minValue(1))], WHOLE),
  v.transform(wholeNumber),
  v.number(WHOLE),
);

const flag = v.pipe(
  v.union(
    [v.boolean(), v.picklist(["true", "false", "True", "False", "TRUE", "FALSE", "yes", "no"])],
    "expected true or false",
  ),
  v.transform((value) => /^[ty]/i.test(String(value))),
);

/** The value of `8`, `8.0` or `1e6`. Anything else gives NaN, which no validator takes for a number. */
function wholeNumber(written: string | number): number {
  if (!/^[\d.]{1,40}(e[+-]?\d\d?)?$/i.test(String(written)) || Number.isNaN(Number(written))) return Number.NaN;
  const { n, d } = parseNumber(written);
  return d === 1n && n >= 1n ? Number(n) : Number.NaN;
}

const service = v.object({
  id: described(text, "The name of the service."),
  cost: described(number, "The time that one item takes on a server of speed 1. At least 0."),
  selectivity: described(
    number,
    'The share of its input that it passes on, such as 0.4, "2/5" or "40%". It may be above 1.',
  ),
  after: v.nullish(described(oneOrMany(text), "The services that must come before it.")),
});

const pool = v.object({
  id: described(text, "The name of the server, or of the pool."),
  speed: described(number, "Above 0. A service's time is its cost over this speed."),
  count: v.nullish(described(count, "How many identical servers there are. Default: 1.")),
});

export const pools = v.array(pool, "expected a list of servers");

export const goal = v.object({
  minimize: v.nullish(described(choice(["period", "latency"]), "What to make least. Default: period.")),
  maxPeriod: v.nullish(described(number, "An inclusive bound on the period.")),
  maxLatency: v.nullish(described(number, "An inclusive bound on the latency.")),
  shape: v.nullish(described(choice(["any", "chain", "bipartite"]), "The plans to consider. Default: any.")),
  replicate: v.nullish(described(flag, "Whether a service may have several servers. Default: false.")),
});

export const labels = {
  version: v.nullish(described(v.union([v.literal(1), v.string()]), "The version of the format: 1.")),
  name: v.nullish(described(text, "A name that results repeat.")),
  note: v.nullish(described(text, "A remark that results repeat.")),
  units: v.nullish(
    v.object({
      time: v.nullish(described(text, 'The unit of costs, such as "ms".')),
      item: v.nullish(described(text, 'What flows through the pipeline, such as "document".')),
    }),
  ),
};

export const instance = v.object({
  $schema: v.nullish(text),
  ...labels,
  services: described(v.array(service, "expected a list of services"), "The filters of the pipeline."),
  servers: v.nullish(
    described(
      either((value) => typeof value === "object", pools, count),
      "The servers, or a number of servers of speed 1. Default: one of speed 1 for each service.",
    ),
  ),
  goal: v.nullish(goal),
});

export const serverCount = v.object({
  id: described(text, "The name of a server or a pool."),
  count: v.nullish(described(count, "How many servers of the pool. Default: 1.")),
});

const stage = v.object({
  service: described(text, "The name of the service."),
  servers: described(
    oneOrMany(either((value) => typeof value === "object", serverCount, text)),
    "The servers that this service alone uses.",
  ),
  after: v.nullish(described(oneOrMany(text), "Its direct predecessors.")),
});

export const plan = v.object({ stages: v.array(stage, "expected a list of stages") });

/** The part of a saved result that is read back. */
export const savedResult = v.object({ plan, goal: v.nullish(goal), servers: v.nullish(pools) });
