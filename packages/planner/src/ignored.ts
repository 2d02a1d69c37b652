import { type Problem, sizingKeysOf } from "@filterplan/model";

/** An answer's `ignored`, where the instance has keys that only `size` plans for. */
export function ignoredKeysOf({ instance }: Problem): { ignored?: string[] } {
  const ignored = sizingKeysOf(instance);
  return ignored.length > 0 ? { ignored } : {};
}
