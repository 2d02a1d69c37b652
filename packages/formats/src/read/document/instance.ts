/** An instance from JSON or YAML. */
import type { InstanceInput } from "@filterplan/model";
import type * as v from "valibot";
import type { ReadOptions } from "../options.js";
import type { Report } from "../report.js";
import { placesIn, reportFaults, type Unchecked, withoutEmpty } from "../unchecked.js";
import { list } from "../words.js";
import { type Document, isRecord } from "./document.js";
import * as schemas from "./schemas.js";
import { type Validated, validate, versionFault } from "./validate.js";

export async function instanceInDocument(document: Document, report: Report): Promise<Unchecked> {
  const { value } = document;
  const locator = () => placesIn(document);
  await checkVersion(document, report);
  if (!isRecord(value)) report.fail((await locator())([]), 'expected an instance: an object with a list of "services"');
  if (!("services" in value) && ("plan" in value || "stages" in value || "status" in value)) {
    report.fail({ line: document.line }, "this is a plan or a result, which has no costs. Give the file of services");
  }
  const validated = validate(schemas.instance, withoutOverridden(value, report.options));
  await reportFaults(validated.faults, locator, report);
  if (validated.output === undefined) report.check();
  warnOfIgnored(validated, document, report);
  return { input: inputOf(validated.output as Output), locator, settled: validated.settled };
}

export async function checkVersion(document: Document, report: Report): Promise<void> {
  const fault = versionFault(document.value);
  if (fault) report.fail((await placesIn(document))(fault.path), fault.message);
}

export function warnOfIgnored({ ignored }: Validated<unknown>, { line }: Document, report: Report): void {
  if (ignored.size > 0) report.warn({ line }, `ignoring the key${ignored.size > 1 ? "s" : ""} ${list([...ignored])}`);
}

/** What the options replace is not read, so it cannot be at fault. */
function withoutOverridden(value: Record<string, unknown>, { goal = {}, servers }: ReadOptions): unknown {
  const overridden = Object.fromEntries(Object.keys(withoutEmpty(goal)).map((key) => [key, undefined]));
  return {
    ...value,
    ...(servers !== undefined && { servers: undefined }),
    ...(isRecord(value.goal) && { goal: { ...value.goal, ...overridden } }),
  };
}

type Output = v.InferOutput<typeof schemas.instance>;

function inputOf({ name, note, units, services, servers, goal }: Output): InstanceInput {
  // The model takes `null` for a missing `after` or `count`, so the long lists need no copy.
  return withoutEmpty({
    name,
    note,
    units: units && withoutEmpty(units),
    services,
    servers,
    goal: goal && withoutEmpty(goal),
  }) as InstanceInput;
}
