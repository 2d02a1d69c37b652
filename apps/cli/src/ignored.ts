import { warnOnce } from "./io/messages.js";

/** Names the keys that only `size` plans with, where no report does. */
export function warnOfIgnored(keys: readonly string[] = []): void {
  if (keys.length > 0) warnOnce(`ignored in planning: ${keys.join(", ")}; only "filterplan size" plans with such keys`);
}
