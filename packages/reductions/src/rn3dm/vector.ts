/*
 * RN3DM, restricted numerical 3-dimensional matching (section 5.1, equation 1): given n integers A[i], are there two
 * permutations of 1..n whose sum is A? The paper credits the proof that it is strongly NP-complete to Yu.
 */
import { InputError, quote } from "@filterplan/model";

/** A solution of RN3DM: two permutations of 1..n with `positions[i] + servers[i] = vector[i]`. */
export interface Solution {
  /** In a plan, the place of each service in the chain. */
  readonly positions: readonly number[];
  /** In a plan, the server of each service. Server 1 is the slowest. */
  readonly servers: readonly number[];
}

/**
 * Thrown for a well-formed vector that fails the sum or range check. Its answer is no, and the reductions are wrong
 * for it. Test for this class to tell such a vector from a malformed one.
 */
export class PlainNoError extends InputError {
  override readonly name = "PlainNoError";
}

/**
 * Reads a vector such as `"2,3,7,8"`. Spaces may stand beside the commas or replace them, and brackets may enclose it.
 *
 * @throws InputError if an entry is not an integer.
 */
export function parseVector(text: string): number[] {
  const bare = text.trim().replace(/^\[(.*)\]$|^\((.*)\)$/s, "$1$2");
  const parts = bare.trim() === "" ? [] : bare.split(",");
  const entries = parts.flatMap((part) => part.trim().split(/\s+/));
  const vector = entries.map((entry, index) => {
    if (!/^[+-]?\d+$/.test(entry)) throw notAnInteger(index, entry);
    if (!Number.isSafeInteger(Number(entry))) throw entryError(index, entry, "is too large to read");
    return Number(entry);
  });
  checkWellFormed(vector);
  return vector;
}

/**
 * Why the vector fails the range check (2 ≤ A[i] ≤ 2n) or the sum check (ΣA = n(n+1)), or `undefined` if it passes both.
 *
 * @throws InputError if the vector is empty or an entry is not an integer.
 */
export function whyPlainNo(vector: readonly number[]): string | undefined {
  checkWellFormed(vector);
  const n = vector.length;
  const outside = vector.findIndex((entry) => entry < 2 || entry > 2 * n);
  if (outside >= 0) {
    return `entry ${outside + 1} is ${vector[outside]}, but two numbers from 1 to ${n} add up to between 2 and ${2 * n}`;
  }
  const sum = vector.reduce((total, entry) => total + entry, 0);
  if (sum === n * (n + 1)) return undefined;
  return `the entries add up to ${sum}, but two permutations of 1 to ${n} add up to ${n * (n + 1)}`;
}

/** Why `solution` does not solve the vector, or `undefined` if it does. */
export function whyNotSolution(vector: readonly number[], solution: Solution): string | undefined {
  const n = vector.length;
  for (const key of ["positions", "servers"] as const) {
    if (!isPermutation(solution[key], n)) return `the ${key} are not a permutation of 1 to ${n}`;
  }
  const { positions, servers } = solution;
  const wrong = vector.findIndex((entry, i) => positions[i] + servers[i] !== entry);
  if (wrong < 0) return undefined;
  return `entry ${wrong + 1} is ${vector[wrong]}, but has position ${positions[wrong]} and server ${servers[wrong]}`;
}

function isPermutation(values: readonly number[], n: number): boolean {
  return values.length === n && values.toSorted((a, b) => a - b).every((value, index) => value === index + 1);
}

function checkWellFormed(vector: readonly number[]): void {
  if (vector.length === 0) throw new InputError("the vector is empty; give integers such as 2,3,7,8");
  const wrong = vector.findIndex((entry) => !Number.isSafeInteger(entry));
  if (wrong >= 0) throw notAnInteger(wrong, String(vector[wrong]));
}

function notAnInteger(index: number, entry: string): InputError {
  return entryError(index, entry, "is not an integer");
}

function entryError(index: number, entry: string, fault: string): InputError {
  return new InputError(`entry ${index + 1} of the vector, ${quote(entry)}, ${fault}; give integers such as 2,3,7,8`);
}
