/** Checks the options of a run. A caller in plain JavaScript has no compiler, and a misspelt limit must not be lost. */
import { describeValue, InputError, type Issue, isRecord } from "../errors.js";
import type { Options } from "./types.js";

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const AMOUNT: Rule = ["a number that is at least 0", (value) => typeof value === "number" && value >= 0];

const RULES = new Map<string, Rule>(
  Object.entries({
    seed: ["a whole number", Number.isSafeInteger],
    timeLimit: AMOUNT,
    workLimit: AMOUNT,
    gap: ["a share from 0 to 1, such as 0.01", (value) => typeof value === "number" && value >= 0 && value <= 1],
    signal: ["an AbortSignal, such as controller.signal", (value) => "aborted" in Object(value)],
    onProgress: ["a function", (value) => typeof value === "function"],
    start: ["a plan", isRecord],
  } satisfies Record<keyof Options, Rule>),
);

const INSTANCE_KEYS = ["goal", "servers", "target"];
const GOAL_KEYS = ["minimize", "maxPeriod", "maxLatency", "shape", "replicate"];
const TARGET_KEYS = ["throughput", "budget", "fuse", "reserve"];

/** `own` names further options, which the caller checks. */
export function checkOptions(options: Options, own: readonly string[] = []): void {
  if (!isRecord(options)) throw new InputError(`expected an object of options, not ${describeValue(options)}`);
  const issues: Issue[] = [];
  for (const key in options) {
    const value = options[key as keyof Options];
    if (value === undefined || own.includes(key)) continue;
    const rule = RULES.get(key);
    if (!rule) issues.push({ path: [key], message: `unknown option; ${adviceFor(key, own)}` });
    else if (!rule[1](value)) issues.push({ path: [key], message: `expected ${rule[0]}, not ${describeValue(value)}` });
  }
  if (issues.length > 0) throw new InputError(issues);
}

function adviceFor(key: string, own: readonly string[]): string {
  if (INSTANCE_KEYS.includes(key)) return "it belongs in the instance";
  if (GOAL_KEYS.includes(key)) return "it belongs in the instance's goal";
  if (TARGET_KEYS.includes(key)) return "it belongs in the instance's target";
  return `${own.length > 0 ? "the options" : "those of every algorithm"} are ${[...RULES.keys(), ...own].join(", ")}`;
}
