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

/** The message of bad input. Anything else is our own fault, and its trace goes with it. */
export function describeError(error: unknown): string {
  if (error instanceof InputError) return error.message;
  return `this is a fault in filterplan, not in your input; please report it\n${(error as Error)?.stack ?? error}`;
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
