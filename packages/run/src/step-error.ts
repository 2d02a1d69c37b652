import { quote } from "@filterplan/model";

/** A step threw. `cause` is what it threw. */
export class StepError extends Error {
  override readonly name: string = "StepError";

  constructor(
    /** The step's id. */
    readonly step: string,
    /** What the step was called with. */
    readonly item: unknown,
    /** The position, from 0, of the input that the item came from. */
    readonly index: number,
    cause: unknown,
  ) {
    const reason = cause instanceof Error ? cause.message : describe(cause);
    super(`step ${quote(step)} failed on items[${index}], ${describe(item)}: ${reason}`, { cause });
  }
}

const LONGEST = 80;

/** Any value, briefly and on one line. */
export function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Promise) return "a promise";
  if (value instanceof AbortSignal) return "a signal";
  try {
    const text = JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? `${part.byteLength} bytes` : part));
    return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
  } catch {
    return "an object";
  }
}
