import { checkOptions, InputError } from "@filterplan/model";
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

/** A caller in plain JavaScript has no compiler, and a misspelt option must not be lost. */
export function checkOptionsAmong<Options extends { signal?: AbortSignal; onProgress?: unknown }>(
  options: Options,
  names: readonly (keyof Options)[],
): void {
  if (typeof options !== "object" || options === null || Array.isArray(options) || options instanceof AbortSignal) {
    refuse(["options"], `expected an object such as { signal }, not ${describe(options)}`);
  }
  for (const name in options) {
    if (options[name] === undefined || names.includes(name)) continue;
    refuse([name], `unknown option; the options are ${names.join(", ")}`);
  }
  checkOptions({ signal: options.signal, onProgress: options.onProgress as undefined | (() => void) });
}

export function checkCount(value: number, path: readonly (string | number)[], least: number): number {
  if (!Number.isSafeInteger(value) || value < least) {
    refuse(path, `expected a whole number of at least ${least}, not ${describe(value)}`);
  }
  return value;
}
