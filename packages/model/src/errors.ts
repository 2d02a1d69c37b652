/** One thing that is wrong with an input. */
export interface Issue {
  /** The keys and indices that lead to the value. Empty where the input is at fault as a whole. */
  readonly path: readonly (string | number)[];
  /** The cause, and what to do about it. */
  readonly message: string;
}

/**
 * Bad input, with everything that is wrong with it.
 * @category For users
 */
export class InputError extends Error {
  override readonly name: string = "InputError";
  readonly issues: readonly Issue[];

  constructor(issues: string | readonly Issue[]) {
    const list = typeof issues === "string" ? [{ path: [], message: issues }] : issues;
    super(list.map(describeIssue).join("\n"));
    this.issues = list;
  }
}

/** An issue on one line, such as `services[2].cost: -1 is negative`. */
export function describeIssue({ path, message }: Issue): string {
  const place = path.map((key, at) => (typeof key === "number" ? `[${key}]` : at === 0 ? key : `.${key}`)).join("");
  return place === "" ? message : `${place}: ${message}`;
}

const LONGEST_QUOTE = 60;

/** A user's text for a message: quoted, cut short if it is long, and with no control characters. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return JSON.stringify(short).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Any value for a message, in a way that shows its type: `2`, `2n`, `the text "2"`, `a list`. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return `the text ${quote(value)}`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Promise) return "a promise; await it first";
  return Array.isArray(value) ? "a list" : "an object";
}

/** Whether a value is an object with keys of its own to read, which a list and a promise are not. */
export function isRecord(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Promise);
}
