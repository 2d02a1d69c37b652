import { warn } from "./io/messages.js";

const warned = new Set<string>();

/** Names the keys that `solve` or `pareto` has ignored, for formats that have no report. Each is named once in a batch. */
export function warnOfIgnored(keys: readonly string[] = []): void {
  const fresh = keys.filter((key) => !warned.has(key));
  for (const key of fresh) warned.add(key);
  if (fresh.length > 0) warn(`ignored in planning: ${fresh.join(", ")}; only "filterplan size" plans with such keys`);
}
