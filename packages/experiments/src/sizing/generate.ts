import { createInstance, createRandom, type Instance, limits, type Target } from "@filterplan/model";
import { checkCount, checkOptions, withPrecedence } from "../drawing.js";
import { deriveSeed } from "../seeds.js";
import { distributions, type SizingFamilyName } from "./families.js";
import { drawSample } from "./sample.js";

/** Which random instance to make for `size`. */
export interface GenerateSizingOptions {
  readonly family: SizingFamilyName;
  /** The number of services. Each keeps 50 to 100 % of its input. */
  readonly services: number;
  /** The number of machines, shared among the family's kinds, each of which has at least one. Default: 64. */
  readonly machines?: number;
  /** Default: 0. */
  readonly seed?: number;
  /** Put each service after 0, 1 or 2 of the earlier ones. Default: false. */
  readonly precedence?: boolean;
  /** The number of items in a sample of all the services, in which their verdicts go together. Default: no sample. */
  readonly sample?: number;
  /** Default: the most throughput. */
  readonly target?: Target;
}

/** A sample has an effort for each service in each group, and there may be a group for each item. */
const MOST_EFFORTS = 1_000_000;

/**
 * A random instance of one of the `sizingFamilies`. The same options give the same instance, and for one seed
 * `machines`, `precedence` and `sample` change no service's cost, selectivity or needs.
 * @throws {@link InputError} if there is no such family, or a number is out of range.
 */
export function generateSizing(options: GenerateSizingOptions): Instance {
  checkOptions(options, distributions);
  const { family, services: size, machines = 64, seed = 0, precedence, sample, target = {} } = options;
  const { pools, step } = distributions[family];
  checkCount("machines", machines, pools.length, limits.serversInPool);
  if (sample !== undefined) checkCount("sample", sample, 1, Math.min(limits.groups, Math.floor(MOST_EFFORTS / size)));
  const random = createRandom(seed);
  const filters = Array.from({ length: size }, (_, at) => ({
    id: `C${at + 1}`,
    percent: random.integer(50, 100),
    ...step(at, random),
  }));
  const services = filters.map(({ percent, ...service }) => ({ ...service, selectivity: percent / 100 }));
  const counts = pools.map(({ share }) => Math.max(1, Math.floor(share * machines)));
  counts[0] += machines - counts.reduce((sum, count) => sum + count);
  return createInstance({
    name: `${family}, n = ${size}, seed ${seed}`,
    units: { time: "ms" },
    services: precedence ? withPrecedence(services, random) : services,
    servers: pools.map(({ share: _, ...pool }, at) => ({ speed: 1, ...pool, count: counts[at] })),
    target,
    sample: sample === undefined ? undefined : drawSample(filters, sample, createRandom(deriveSeed(seed))),
  });
}
