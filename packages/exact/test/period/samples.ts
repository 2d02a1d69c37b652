import { createRandom, type GoalInput, type InstanceInput } from "@filterplan/model";
import type { Numbers } from "./reference.js";

type Draw = (whole: (from: number, to: number) => number) => [cost: number, hundredths: number, speed: number];

export const kinds = {
  strong: (whole) => [whole(1, 100), whole(1, 100), whole(1, 100)],
  middling: (whole) => [whole(1, 100), whole(51, 100), whole(1, 100)],
  weak: (whole) => [whole(1, 100), whole(90, 100), whole(1, 100)],
  tight: (whole) => [whole(40, 100), whole(80, 99), whole(40, 100)],
  mixed: (whole) => [whole(20, 100), whole(60, 140), whole(20, 100)],
  ties: (whole) => [2 ** whole(0, 4), 25 * 2 ** whole(0, 3), 2 ** whole(0, 3)],
  zeros: (whole) => [whole(0, 9), 20 * whole(0, 7), whole(1, 9)],
} satisfies Record<string, Draw>;

export type Kind = keyof typeof kinds;

export function sample(kind: Kind, size: number, seed: number): Numbers {
  const random = createRandom(1000 * seed + size);
  const rows = Array.from({ length: size }, () => kinds[kind]((from, to) => random.integer(from, to)));
  return {
    cost: rows.map(([cost]) => cost),
    selectivity: rows.map(([, hundredths]) => hundredths / 100),
    speed: rows.map(([, , speed]) => speed),
  };
}

export function instanceOf({ cost, selectivity, speed }: Numbers, goal: GoalInput = {}): InstanceInput {
  return {
    services: cost.map((own, i) => ({ id: `C${i}`, cost: own, selectivity: selectivity[i] })),
    servers: speed.map((own, u) => ({ id: `S${u}`, speed: own })),
    goal,
  };
}

/** Every kind in both shapes. */
export const families = (Object.keys(kinds) as Kind[]).flatMap((kind) =>
  (["any", "chain"] as const).map((shape) => ({ kind, shape })),
);

/** Powers of two, each nudged by a few parts in 10²⁰ or not at all, so that doubles see only ties. */
export function nearTies(size: number, seed: number, goal: GoalInput): InstanceInput {
  const random = createRandom(seed);
  const nudged = (least: number, most: number): string =>
    `${2n ** BigInt(random.integer(least, most) + 2) * (10n ** 20n + BigInt(random.integer(-1, 1)))}/${4n * 10n ** 20n}`;
  return {
    services: Array.from({ length: size }, (_, i) => ({
      id: `C${i}`,
      cost: nudged(2, 5),
      selectivity: nudged(-1, i % 2),
    })),
    servers: Array.from({ length: size }, (_, u) => ({ id: `S${u}`, speed: nudged(0, 3) })),
    goal,
  };
}
