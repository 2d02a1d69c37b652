import {
  createInstance,
  createRandom,
  type Fraction,
  type GoalInput,
  type Instance,
  parseNumber,
} from "@filterplan/model";
import { checkOptions, withPrecedence } from "./drawing.js";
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
  checkOptions(options, families);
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
    services: precedence ? random.shuffled(withPrecedence(services, random)) : services,
    servers: identical ? undefined : servers,
    goal,
  });
}

/** A campaign draws the same few hundred values millions of times, so each is made once. */
const made = new Map<number, Fraction>();

function hundredths(count: number): Fraction {
  const value = made.get(count) ?? parseNumber(`${count}%`);
  made.set(count, value);
  return value;
}
