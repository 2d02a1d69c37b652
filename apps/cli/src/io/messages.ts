import { getSystemErrorMap } from "node:util";
import { printable } from "@filterplan/formats";
import { InputError } from "@filterplan/model";

function say(kind: string, message: string): void {
  process.stderr.write(
    message
      .split("\n")
      .map((line) => `${kind}: ${printable(line)}\n`)
      .join(""),
  );
}

export function warn(message: string): void {
  say("warning", message);
}

/** V8 reserves gigabytes of address space for each WebAssembly memory, however little of it is used. */
const NO_MEMORY =
  "the system refused WebAssembly its memory, so the integer solver cannot run. If ulimit -v is set, as batch schedulers do, raise it, or set NODE_OPTIONS=--disable-wasm-trap-handler";

/** The message of bad input, or of a limit of the system. Anything else is our own fault, and its trace goes with it. */
export function describeError(error: unknown): string {
  if (error instanceof InputError) return error.message;
  if (/(?:WebAssembly|wasm).*memory/i.test(String(error))) return NO_MEMORY;
  return `this is a fault in filterplan, not in your input; please report it\n${(error as Error)?.stack ?? error}`;
}

const warned = new Set<string>();

/** Warns of what may hold for each instance of a batch. */
export function warnOnce(message: string): void {
  if (!warned.has(message)) warn(message);
  warned.add(message);
}

export function complain(error: unknown): void {
  say("error", describeError(error));
}

/** A failure of the system as bad input, such as `cannot read a.csv: no such file or directory`. */
export function asInputError(error: unknown, attempt: string): unknown {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (errno === undefined) return error;
  const cause = code === "EISDIR" ? "it is a folder" : (getSystemErrorMap().get(errno)?.[1] ?? code);
  return new InputError(`cannot ${printable(attempt)}: ${cause}`);
}
