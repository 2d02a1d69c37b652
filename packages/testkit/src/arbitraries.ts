import {
  type Criterion,
  createInstance,
  type Feature,
  type GoalInput,
  type Instance,
  type InstanceInput,
  instanceDocument,
  otherCriterion,
  parseNumber,
  type Shape,
  writeNumber,
} from "@filterplan/model";
import fc from "fast-check";
import { bruteForceFront } from "./oracle.js";

/** Which instances to draw. */
export interface InstanceOptions {
  /** The features that may occur. It needs an objective and a shape. */
  readonly features: readonly Feature[];
  /** Default: 1. */
  readonly minServices?: number;
  /** Default: 4. */
  readonly maxServices?: number;
  /** Whether goals may have bounds. They come from the oracle, so turn this off above 5 services. Default: true. */
  readonly bounds?: boolean;
}

type Value = number | string;
type Values = fc.Arbitrary<Value>;

const whole = (most: number): fc.Arbitrary<number> => fc.noBias(fc.integer({ min: 1, max: most }));
const hundredths = (min: number, max: number): Values => fc.noBias(fc.integer({ min, max })).map((k) => `${k}/100`);
const often = <T>(arbitrary: fc.Arbitrary<T>, weight: number): fc.WeightedArbitrary<T> => ({ arbitrary, weight });

/** Kinds of numbers. The last two are closer than doubles can tell, and further apart than doubles can hold. */
const palettes = fc.oneof(
  often(fc.constant({ cost: whole(100), selectivity: hundredths(1, 100), speed: whole(100) }), 3),
  often(fc.constant({ cost: whole(20), selectivity: hundredths(1, 200), speed: whole(6) }), 4),
  often(fc.constant({ cost: whole(9), selectivity: hundredths(100, 200), speed: whole(9) }), 1),
  often(fc.constant({ cost: fc.constant(6), selectivity: hundredths(1, 150), speed: whole(9) }), 1),
  often(
    fc.constant({
      cost: fc.constantFrom(1, 2, 4, 1, 2, 0),
      selectivity: fc.constantFrom("1/2", "1/4", 1, 2, "1/2", 0),
      speed: fc.constantFrom(1, 2, "1/2"),
    }),
    3,
  ),
  often(
    fc.constant({
      cost: fc.constantFrom(1, "1.00000000000000000001", 2),
      selectivity: fc.constantFrom("1/2", "0.50000000000000000001", "0.99999999999999999999", 1),
      speed: fc.constantFrom(1, "1.00000000000000000002", 2),
    }),
    1,
  ),
  often(
    fc.constant({
      cost: fc.constantFrom(3, "2e330", "5e-330"),
      selectivity: fc.constantFrom("1/2", "1e-330", "3e330"),
      speed: fc.constantFrom(1, 2, "1e330"),
    }),
    1,
  ),
);

/** Small instances, as plain JSON data, with ties, zeros, spare servers, and bounds on or just under true values. */
export function instances(options: InstanceOptions): fc.Arbitrary<InstanceInput<Value>> {
  const { features, minServices = 1, maxServices = 4, bounds = true } = options;
  const sizes = Array.from({ length: maxServices - minServices + 1 }, (_, k) =>
    often(fc.constant(minServices + k), 1 + 2 * k),
  );
  const maybe = (feature: Feature): fc.Arbitrary<boolean> =>
    features.includes(feature) ? fc.constantFrom(true, true, false) : fc.constant(false);
  const criteria = (["period", "latency"] as const).filter((criterion) => features.includes(criterion));
  const shapes = (["any", "chain", "bipartite"] as const).filter((s) =>
    features.includes(s === "any" ? "any-shape" : s),
  );
  const goals = fc.record(
    {
      minimize: fc.constantFrom<Criterion>(...criteria),
      shape: fc.constantFrom<Shape>(...shapes),
      replicate: maybe("replication"),
    },
    { noNullPrototype: true },
  );
  const unbounded = fc
    .tuple(fc.oneof(...sizes), palettes, goals, maybe("precedence"), maybe("different-speeds"))
    .chain(([size, { cost, selectivity, speed }, goal, ordered, varied]) =>
      fc
        .tuple(services(size, cost, selectivity, ordered), servers(size, speed, varied))
        .map(([services, servers]) => createInstance({ services, servers, goal })),
    );
  if (!bounds) return unbounded.map(instanceDocument);
  return fc
    .tuple(
      unbounded,
      boundKind(1),
      features.includes("other-bound") ? boundKind(3) : fc.constant(undefined),
      fc.nat(),
      fc.nat(),
    )
    .map(([instance, ...choices]) => withBounds(instance, ...choices));
}

function services(
  size: number,
  cost: Values,
  selectivity: Values,
  ordered: boolean,
): fc.Arbitrary<InstanceInput["services"]> {
  const ids = Array.from({ length: size }, (_, i) => `C${i + 1}`);
  const service = (id: string, i: number) =>
    fc.record({
      id: fc.constant(id),
      cost,
      selectivity,
      after: fc.subarray(ids.slice(0, ordered ? i : 0), { maxLength: ordered ? Math.min(i, 2) : 0 }),
    });
  return fc.tuple(...ids.map(service)).chain((list) => fc.shuffledSubarray(list, { minLength: size }));
}

/** Up to two more servers than services, with neighbours of one speed joined into a pool. */
function servers(size: number, speed: Values, varied: boolean): fc.Arbitrary<InstanceInput["servers"]> {
  return fc.constantFrom(0, 0, 1, 2).chain((spare) =>
    fc.array(speed, { minLength: size + spare, maxLength: size + spare }).map((speeds) => {
      const pools: { id: string; speed: Value; count: number }[] = [];
      for (const drawn of speeds) {
        const last = pools.at(-1);
        if (last && (!varied || last.speed === drawn)) last.count++;
        else pools.push({ id: `S${pools.length + 1}`, speed: drawn, count: 1 });
      }
      return pools;
    }),
  );
}

/** What a value of the front is multiplied by to make a bound, or nothing for no bound. */
function boundKind(weight: number): fc.Arbitrary<Value | undefined> {
  return fc.oneof(
    often(fc.constant(undefined), 2),
    often(fc.constantFrom(1, 1, "0.99999999999999999999999", 1.1), weight),
  );
}

function withBounds(instance: Instance, own?: Value, other?: Value, ownAt = 0, otherAt = 0): InstanceInput<Value> {
  const document = instanceDocument(instance);
  const front = own === undefined && other === undefined ? [] : bruteForceFront(instance);
  const bound = (criterion: Criterion, factor: Value | undefined, at: number): GoalInput<Value> => {
    if (factor === undefined || front.length === 0) return {};
    const value = writeNumber(front[at % front.length][criterion].mul(parseNumber(factor)));
    return criterion === "period" ? { maxPeriod: value } : { maxLatency: value };
  };
  const { minimize } = instance.goal;
  const goal = { ...document.goal, ...bound(minimize, own, ownAt), ...bound(otherCriterion(minimize), other, otherAt) };
  return { ...document, goal };
}
