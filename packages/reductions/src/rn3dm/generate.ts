/* Seeded RN3DM vectors whose answer is known. */
import { createRandom, InputError, limits, type Random } from "@filterplan/model";
import { solveVector } from "./solve.js";
import type { Solution } from "./vector.js";

/** Up to three entries, every vector that passes the sum and range checks has a solution. */
const SMALLEST_NO = 4;
/** The solver settles a vector of this size at once. */
const LARGEST_CORE = 12;

/**
 * A vector whose answer is yes, with a solution: the sum of two random permutations.
 *
 * @throws InputError if the size is not a whole number from 1 to the limit on services.
 */
export function generateYes(size: number, seed = 0): { vector: number[]; solution: Solution } {
  checkArguments(size, 1, seed);
  return plant(size, createRandom(seed));
}

/**
 * A vector that passes the sum and range checks, and whose answer is no.
 *
 * Past 12 entries, a small no-vector sits between two yes-vectors, each shifted into a range of its own. The sum of
 * each block leaves it no numbers but those of its range, so the whole has a solution only if every block has one.
 *
 * @throws InputError if the size is not a whole number from 4 to the limit on services.
 */
export function generateNo(size: number, seed = 0): number[] {
  checkArguments(size, SMALLEST_NO, seed);
  const random = createRandom(seed);
  const core = walkToNo(Math.min(size, LARGEST_CORE), random);
  const below = random.integer(0, size - core.length);
  const above = below + core.length;
  return random.shuffled([
    ...plant(below, random).vector,
    ...core.map((entry) => entry + 2 * below),
    ...plant(size - above, random).vector.map((entry) => entry + 2 * above),
  ]);
}

function plant(size: number, random: Random): { vector: number[]; solution: Solution } {
  const numbers = Array.from({ length: size }, (_, i) => i + 1);
  const [positions, servers] = [random.shuffled(numbers), random.shuffled(numbers)];
  return { vector: positions.map((position, i) => position + servers[i]), solution: { positions, servers } };
}

/** Moves one unit at a time between entries, so the vector that it stops at is one move from a yes. */
function walkToNo(size: number, random: Random): number[] {
  const { vector } = plant(size, random);
  while (solveVector(vector)) {
    const [from, to] = [random.integer(0, size - 1), random.integer(0, size - 1)];
    if (vector[from] === 2 || vector[to] === 2 * size) continue;
    vector[from]--;
    vector[to]++;
  }
  return vector;
}

function checkArguments(size: number, least: number, seed: number): void {
  if (!Number.isInteger(size) || size < least || size > limits.services) {
    throw new InputError(`the size must be a whole number from ${least} to ${limits.services}, not ${size}`);
  }
  if (!Number.isSafeInteger(seed)) throw new InputError(`the seed must be a whole number, not ${seed}`);
}
