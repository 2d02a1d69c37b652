import type { ServiceInput } from "@filterplan/model";
import { isItems, refuse } from "./arguments.js";
import { ancestorsOf } from "./precedence.js";
import { describe, StepError } from "./step-error.js";
import type { Step, StepContext } from "./types.js";

const KINDS = ["filter", "map", "flatMap"] as const;
type Kind = (typeof KINDS)[number];

export interface CheckedStep {
  readonly id: string;
  readonly kind: Kind;
  readonly apply: (item: unknown, context: StepContext) => unknown;
  /** Its keys as a service, with `after` filled in. */
  readonly service: Partial<ServiceInput<number>> & Required<Pick<ServiceInput, "id" | "after">>;
  /** The steps that it must follow, directly or not. */
  readonly required: ReadonlySet<string>;
}

/** The steps in the written order, except that each comes after those that it requires. */
export function checkSteps(steps: readonly Step[]): CheckedStep[] {
  if (!Array.isArray(steps)) refuse(["steps"], `expected a list of steps, not ${describe(steps)}`);
  // To follow all the steps so far, it is enough to follow those that none of them follows.
  let latest: string[] = [];
  const written = steps.map((step: Step, at) => {
    const kinds = KINDS.filter((kind) => step?.[kind] !== undefined);
    if (kinds.length !== 1) {
      refuse(["steps", at], `a step has one of filter, map and flatMap, but this has ${kinds.join(" and ") || "none"}`);
    }
    const { filter, map, flatMap, ...keys } = step;
    const [kind, apply] = [kinds[0], filter ?? map ?? flatMap];
    if (typeof apply !== "function") refuse(["steps", at, kind], `expected a function, not ${describe(step[kind])}`);
    const after = keys.after ?? latest;
    if (Array.isArray(after)) latest = [...latest.filter((id) => !after.includes(id)), step.id];
    return { id: step.id, kind, apply: apply.bind(step), service: { ...keys, after } as CheckedStep["service"] };
  });
  const ancestors = ancestorsOf(
    written.map(({ service }) => service),
    ["steps"],
  );
  return [...ancestors].map(([id, required]) => ({ ...written[steps.findIndex((step) => step.id === id)], required }));
}

/** How many of `changes`, the maps and flatMaps in the order in which they run, have been made to what a step sees. */
export function changesSeen(step: CheckedStep, changes: readonly CheckedStep[]): number {
  return step.kind === "filter" ? changes.findLastIndex(({ id }) => step.required.has(id)) + 1 : changes.indexOf(step);
}

/** What a step's function returns. `index` is the position of the input that the item came from. */
export async function call(step: CheckedStep, item: unknown, index: number, context: StepContext): Promise<unknown> {
  try {
    const result = await step.apply(item, context);
    if (step.kind === "filter" && result === undefined) {
      throw new TypeError("the filter returned undefined, as if it had no `return`; to drop an item, return false");
    }
    return result;
  } catch (cause) {
    throw new StepError(step.id, item, index, cause);
  }
}

/** The items that a flatMap returns, one at a time. */
export async function* expand(step: CheckedStep, item: unknown, index: number, context: StepContext): AsyncGenerator {
  try {
    const pieces = await step.apply(item, context);
    if (!isItems(pieces)) throw new TypeError(`flatMap must return an array or an iterable, not ${describe(pieces)}`);
    yield* pieces;
  } catch (cause) {
    throw new StepError(step.id, item, index, cause);
  }
}
