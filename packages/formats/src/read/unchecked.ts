/** The last step of every reader: the model checks the values, and each of its faults gets its place in the file. */
import { createInstance, InputError, type Instance, type InstanceInput, type Issue } from "@filterplan/model";
import type { Document, Path } from "./document/document.js";
import { within } from "./document/validate.js";
import type { Place, Report } from "./report.js";

/** An instance as a file gave it. */
export interface Unchecked {
  readonly input: InstanceInput;
  /** Finds the place in the file of a path in `input`. */
  locator(): Promise<(path: Path) => Place>;
  /** Paths whose faults are reported already. */
  readonly settled?: readonly Path[];
}

/** Applies the options' goal and servers, and checks the result. */
export async function checkInstance({ input, locator, settled = [] }: Unchecked, report: Report): Promise<Instance> {
  const goal = withoutEmpty(report.options.goal ?? {});
  const { servers } = report.options;
  const fromOptions = within([
    ...Object.keys(goal).map((key) => ["goal", key]),
    ...(servers === undefined ? [] : [["servers"]]),
  ]);
  let instance: Instance | undefined;
  try {
    instance = createInstance({ ...input, servers: servers ?? input.servers, goal: { ...input.goal, ...goal } });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const isSettled = within(settled);
    const hasBadServers = settled.some(([key]) => key === "servers");
    const locate = await locator();
    for (const { path, message } of error.issues) {
      if (isSettled(path) || (hasBadServers && path.join() === "servers")) continue;
      report.error(fromOptions(path) ? { path } : locate(path), message);
    }
  }
  report.check();
  return instance as Instance;
}

/** The places of a document's paths. */
export async function placesIn(document: Document): Promise<(path: Path) => Place> {
  const lineOf = await document.locator();
  return (path) => ({ line: lineOf(path), path });
}

export async function reportFaults(
  faults: readonly Issue[],
  locator: Unchecked["locator"],
  report: Report,
): Promise<void> {
  if (faults.length === 0) return;
  const locate = await locator();
  for (const { path, message } of faults) report.error(locate(path), message);
}

type Filled<T> = { [Key in keyof T]: Exclude<T[Key], null> };

/** An object without its keys that are `null` or `undefined`. */
export function withoutEmpty<T extends object>(object: T): Filled<T> {
  const filled: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(object)) if (value !== null && value !== undefined) filled[key] = value;
  return filled as Filled<T>;
}
