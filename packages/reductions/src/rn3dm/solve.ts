/*
 * Solves small RN3DM vectors exactly, by backtracking over the entries in increasing order. Exponential in n.
 */
import { InputError } from "@filterplan/model";
import { type Solution, whyPlainNo } from "./vector.js";

/** Two sets of this many numbers fit in the 53 bits of a double, as the key of a state. */
const MAX_ENTRIES = 20;

/**
 * Two permutations that add up to the vector, or `undefined` if there are none.
 *
 * @throws InputError if the vector is malformed, or passes the sum and range checks and has more than 20 entries.
 */
export function solveVector(vector: readonly number[]): Solution | undefined {
  if (whyPlainNo(vector) !== undefined) return undefined;
  const n = vector.length;
  if (n > MAX_ENTRIES) {
    throw new InputError(
      `the vector has ${n} entries, and the limit is ${MAX_ENTRIES}; reduce it and solve the instance`,
    );
  }
  const order = [...vector.keys()].sort((a, b) => vector[a] - vector[b]);
  const sums = order.map((index) => vector[index]);
  const positions = new Array<number>(n);
  const failed = new Set<number>();

  /** Bit k − 1 of a set says that the number k is free. */
  const extend = (done: number, freePositions: number, freeServers: number): boolean => {
    if (done === n) return true;
    const state = freePositions * 2 ** n + freeServers;
    if (failed.has(state) || smallSumsAreOutOfReach(sums, done, freePositions, freeServers)) return false;
    for (let position = Math.max(1, sums[done] - n); position <= Math.min(n, sums[done] - 1); position++) {
      const positionBit = 1 << (position - 1);
      const serverBit = 1 << (sums[done] - position - 1);
      if (!(freePositions & positionBit && freeServers & serverBit)) continue;
      positions[order[done]] = position;
      if (extend(done + 1, freePositions ^ positionBit, freeServers ^ serverBit)) return true;
    }
    failed.add(state);
    return false;
  };

  if (!extend(0, 2 ** n - 1, 2 ** n - 1)) return undefined;
  return { positions, servers: vector.map((entry, index) => entry - positions[index]) };
}

/** Safe because any k entries use k free numbers of each set, which add up to at least the k smallest of each. */
function smallSumsAreOutOfReach(sums: readonly number[], done: number, positions: number, servers: number): boolean {
  let spare = 0;
  for (let k = done, left = positions, right = servers; k < sums.length; k++, left &= left - 1, right &= right - 1) {
    spare += sums[k] - smallest(left) - smallest(right);
    if (spare < 0) return true;
  }
  return false;
}

function smallest(set: number): number {
  return 32 - Math.clz32(set & -set);
}
