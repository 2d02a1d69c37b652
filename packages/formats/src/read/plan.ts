import {
  type Goal,
  type InstanceInput,
  limits,
  type Plan,
  type Pool,
  quote,
  type ServerCount,
} from "@filterplan/model";
import type * as v from "valibot";
import { type Content, documentsIn, readContent } from "./content.js";
import { type Document, isRecord, type Path } from "./document/document.js";
import { checkVersion } from "./document/instance.js";
import * as schemas from "./document/schemas.js";
import { validate } from "./document/validate.js";
import type { ReadOptions, Source } from "./options.js";
import { Report } from "./report.js";
import { ANY_SERVICES } from "./servers.js";
import { Cells } from "./table/cells.js";
import { PLAN } from "./table/layouts.js";
import { afterLists, readNames } from "./table/named-rows.js";
import { cleanName, splitAtBars, unescaped } from "./table/names.js";
import { readWhole } from "./table/rows.js";
import type { Row, Table } from "./table/table.js";
import { checkInstance, placesIn, reportFaults, type Unchecked, withoutNulls } from "./unchecked.js";

/** A plan from a file. A saved result also gives the goal and the servers that it was made for. */
export interface SavedPlan {
  readonly plan: Plan;
  readonly goal?: Goal;
  readonly servers?: readonly Pool[];
}

/**
 * Reads a plan or a saved result from JSON or YAML, or a table with the columns `service,servers,after`. It checks the
 * form only: `checkPlan` says whether the plan is valid for an instance.
 * @throws {@link ReadError} with every fault that it finds.
 */
export function readPlan(source: Source, options: ReadOptions = {}): Promise<SavedPlan> {
  const report = new Report({ ...options, goal: undefined, servers: undefined, target: undefined });
  return readContent(source, [PLAN], report, async (content) => {
    if (content.kind === "table") return { plan: await planInTable(content.table, report) };
    const document = await onlyDocument(content, report);
    if (isSizing(document.value)) report.fail({}, "this plan is from size, and one from solve is wanted here");
    return planInDocument(document, report);
  });
}

export async function onlyDocument(content: Content, report: Report): Promise<Document> {
  const [document, second] = await documentsIn(content, limits.services, report);
  if (second) report.fail({ line: second.line }, "the file holds several documents, but only one plan is wanted");
  return document;
}

/** Whether a result, a plan or a list of stages has stages of several `services`. */
export function isSizing(value: unknown): boolean {
  const plan = isRecord(value) ? (value.plan ?? value) : value;
  const stages = isRecord(plan) ? plan.stages : plan;
  return (
    Array.isArray(stages) && stages.some((stage) => isRecord(stage) && "workers" in stage && !("servers" in stage))
  );
}

/** Validates the part of a result that is read back. A bare plan or list of stages counts as a result's. */
export async function validateSaved<Schema extends v.GenericSchema>(
  schema: Schema,
  document: Document,
  report: Report,
): Promise<{ output: v.InferOutput<Schema>; locator: Unchecked["locator"] }> {
  await checkVersion(document, report);
  const { value, depth } = asResult(document.value, report);
  const locator = async () => {
    const locate = await placesIn(document);
    return (path: Path) => locate(path[0] === "plan" ? path.slice(depth) : path);
  };
  const { output, faults } = validate(schema, value);
  await reportFaults(faults, locator, report);
  report.check();
  return { output, locator };
}

export async function planInDocument(document: Document, report: Report): Promise<SavedPlan> {
  const { output, locator } = await validateSaved(schemas.savedResult, document, report);
  const { plan, goal, servers } = output;
  const input = withoutNulls({ services: ANY_SERVICES, servers, goal }) as InstanceInput;
  const setting = await checkInstance({ input, locator }, report);
  const stages = plan.stages.map((stage) => ({
    service: stage.service,
    servers: stage.servers.map((entry) =>
      typeof entry === "string" ? { id: entry, count: 1 } : { id: entry.id, count: entry.count ?? 1 },
    ),
    after: stage.after ?? [],
  }));
  return { plan: { stages }, ...(goal && { goal: setting.goal }), ...(servers && { servers: setting.servers }) };
}

/** Gives a bare plan, or a bare list of stages, the form of a result. `depth` is how many keys that put around it. */
function asResult(value: unknown, report: Report): { value: unknown; depth: number } {
  if (Array.isArray(value)) return { value: { plan: { stages: value } }, depth: 2 };
  if (!isRecord(value)) return report.fail({}, 'expected a plan with "stages", or a saved result');
  if ("plan" in value) return { value, depth: 0 };
  if ("stages" in value) {
    const { stages, machines, ...rest } = value;
    return { value: { ...rest, plan: { stages, ...(isSizing(value) && { machines }) } }, depth: 1 };
  }
  if (typeof value.status === "string")
    report.fail({}, `this result has no plan: its status is ${quote(value.status)}`);
  if ("points" in value) report.fail({}, 'this is a front, with several plans. Save the "plan" of one of its points');
  if ("services" in value) report.fail({}, "this is an instance, not a plan. Give the instance first, then the plan");
  return { value: { plan: value }, depth: 1 };
}

export async function planInTable(source: Table, report: Report): Promise<Plan> {
  const { table, rows } = await readWhole(source, limits.services, report);
  const cells = new Cells(table, [], report);
  const services = readNames(cells, rows);
  const after = afterLists(cells, rows, services);
  if (after === undefined && rows.length > 1) {
    report.warn(table.headerPlace, 'there is no "after" column, so the services run side by side, not in a chain');
  }
  const stages = rows.map((row, index) => ({
    service: services[index],
    servers: readTeam(cells, row),
    after: after?.[index] ?? [],
  }));
  report.check();
  return { stages };
}

/** Reads a cell such as `fast|slow*3`. A `count` column may give the number instead. */
function readTeam(cells: Cells, row: Row): ServerCount[] {
  const entries = splitAtBars(cleanName(cells.text(row, "servers")));
  if (entries.length === 0) cells.error(row, "servers", "the cell is empty. Name a server, or write pool*count");
  const team = entries.map((entry) => {
    const star = entry.lastIndexOf("*");
    const count = entry.slice(star + 1).trim();
    return star > 0 && /^\d+$/.test(count)
      ? { id: unescaped(entry.slice(0, star).trim()), count: Number(count) }
      : { id: unescaped(entry), count: 1 };
  });
  return entries.length === 1 && team[0].id === unescaped(entries[0])
    ? [{ ...team[0], count: cells.whole(row, "count") ?? 1 }]
    : team;
}
