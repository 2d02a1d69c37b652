import { InputError } from "@filterplan/model";
import { describe } from "./step-error.js";
import type { Items } from "./types.js";

export function refuse(path: readonly (string | number)[], message: string): never {
  throw new InputError([{ path, message }]);
}

/** A string is iterable too, but its characters are never what was meant. */
export function isItems(value: unknown): value is Items {
  return typeof value === "object" && value !== null && (Symbol.iterator in value || Symbol.asyncIterator in value);
}

export function checkItems(items: unknown): void {
  if (!isItems(items)) refuse(["items"], `expected an array, an iterable or an async iterable, not ${describe(items)}`);
}

export function checkCount(value: number, path: readonly (string | number)[], least: number): number {
  if (!Number.isSafeInteger(value) || value < least) {
    refuse(path, `expected a whole number of at least ${least}, not ${describe(value)}`);
  }
  return value;
}
