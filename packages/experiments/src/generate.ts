import {
  createInstance,
  createRandom,
  type Fraction,
  type GoalInput,
  InputError,
  type Instance,
  limits,
  parseNumber,
  quote,
  type Random,
  type ServiceInput,
} from "@filterplan/model";
import { type Family, type FamilyName, families } from "./families.js";

/** Which random instance to make. */
export interface GenerateOptions {
  readonly family: FamilyName;
  /** The number of services, and of servers. */
  readonly services: number;
  /** Default: 0. */
  readonly seed?: number;
  /** Put each service after 0, 1 or 2 of the earlier ones, then shuffle the list. Default: false. */
  readonly precedence?: boolean;
  /** Give every server a speed of 1. Default: false. */
  readonly identical?: boolean;
  /** Default: the least period. */
  readonly goal?: GoalInput;
}

/**
 * A random instance of one of the {@link families}. The same options give the same instance, and for one seed
 * `precedence` and `identical` change no cost or selectivity.
 * @throws {@link InputError} if there is no such family, or the size or the seed is out of range.
 */
export function generate(options: GenerateOptions): Instance {
  checkOptions(options);
  const { family: name, services: size, seed = 0, precedence, identical, goal } = options;
  const family: Family = families[name];
  const random = createRandom(seed);
  const services = Array.from({ length: size }, (_, i) => ({
    id: `C${i + 1}`,
    cost: hundredths(100 * random.integer(...family.cost)),
    selectivity: hundredths(random.integer(...family.selectivityPercent)),
  }));
  const servers = services.map((_, i) => ({
    id: `S${i + 1}`,
    speed: hundredths(100 * random.integer(...family.speed)),
  }));
  return createInstance({
    name: `${name}, n = ${size}, seed ${seed}`,
    services: precedence ? withPrecedence(services, random) : services,
    servers: identical ? undefined : servers,
    goal,
  });
}

function withPrecedence(services: readonly ServiceInput[], random: Random): ServiceInput[] {
  const linked = services.map((service, i) => {
    const wanted = Math.min(random.integer(0, 2), i);
    const after = new Set<string>();
    while (after.size < wanted) after.add(services[random.integer(0, i - 1)].id);
    return { ...service, after: [...after] };
  });
  return random.shuffled(linked);
}

/** A campaign draws the same few hundred values millions of times, so each is made once. */
const made = new Map<number, Fraction>();

function hundredths(count: number): Fraction {
  const value = made.get(count) ?? parseNumber(`${count}%`);
  made.set(count, value);
  return value;
}

function checkOptions({ family, services, seed = 0 }: GenerateOptions): void {
  const refuse = (key: string, message: string): never => {
    throw new InputError([{ path: [key], message }]);
  };
  if (!Object.hasOwn(families, family)) {
    refuse("family", `${quote(String(family))} is not one of ${Object.keys(families).join(", ")}`);
  }
  if (!Number.isInteger(services) || services < 1 || services > limits.services) {
    refuse("services", `expected a whole number from 1 to ${limits.services}, not ${services}`);
  }
  if (!Number.isSafeInteger(seed)) refuse("seed", `expected a whole number, not ${seed}`);
}
