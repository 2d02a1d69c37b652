import { limits, type Pool, type PoolInput, type Units } from "@filterplan/model";
import * as v from "valibot";
import { type Content, documentsIn, readContent } from "./content.js";
import { type Document, isRecord, itemsOf } from "./document/document.js";
import { checkVersion, warnOfIgnored } from "./document/instance.js";
import * as schemas from "./document/schemas.js";
import { validate } from "./document/validate.js";
import type { ReadOptions, Source } from "./options.js";
import { Report } from "./report.js";
import { Cells } from "./table/cells.js";
import { SERVERS } from "./table/layouts.js";
import { readNames, rowLocator, withoutTotals } from "./table/named-rows.js";
import { readForSize, readPrices, readResources } from "./table/resources.js";
import { readWhole } from "./table/rows.js";
import type { Table } from "./table/table.js";
import { checkInstance, reportFaults, type Unchecked, withoutNulls } from "./unchecked.js";

/** The model checks servers as part of an instance, so they are given a service to go with. */
export const ANY_SERVICES = [{ id: "any", cost: 1, selectivity: 1 }];

const serverList = v.object({ servers: schemas.pools });

/** Servers from a file, with the unit of their prices where it gives one. */
export interface SavedServers {
  readonly servers: readonly Pool[];
  readonly units?: Pick<Units, "price">;
}

/**
 * Reads a list of servers: a table with the columns `id,speed,count`, or JSON or YAML that is a list of servers or
 * has one under `servers`.
 * @throws {@link ReadError} with every fault that it finds.
 */
export async function readServers(source: Source, options: ReadOptions = {}): Promise<readonly Pool[]> {
  return (await readServersWithUnits(source, options)).servers;
}

/** As {@link readServers}. Its answer can be spread into the options with which an instance is read. */
export function readServersWithUnits(source: Source, options: ReadOptions = {}): Promise<SavedServers> {
  const report = new Report({ ...options, goal: undefined, servers: undefined, target: options.target && {} });
  return readContent(source, [SERVERS], report, async (content) => {
    const unchecked =
      content.kind === "table" ? serversInTable(content.table, report) : serversInDocuments(content, report);
    const { servers, units } = await checkInstance(await unchecked, report);
    return { servers, ...(units?.price !== undefined && { units: { price: units.price } }) };
  });
}

async function serversInTable(source: Table, report: Report): Promise<Unchecked> {
  const { table, rows: allRows } = await readWhole(source, limits.pools, report);
  const rows = withoutTotals(table, allRows, report);
  const cells = new Cells(table, rows, report);
  const ids = readNames(cells, rows);
  const machines = readForSize(cells, rows, (each) => ({ has: readResources(each, rows), ...readPrices(each, rows) }));
  const servers = rows.map((row, index) => ({
    id: ids[index],
    speed: (cells.column("speed") && cells.number(row, "speed")) ?? 1,
    count: cells.whole(row, "count") ?? 1,
    price: machines?.prices[index],
    has: machines?.has[index],
  }));
  const input = { services: ANY_SERVICES, servers, units: { price: machines?.unit } };
  return { input, locator: rowLocator(cells, rows, "servers") };
}

async function serversInDocuments(content: Content, report: Report): Promise<Unchecked> {
  const documents = await documentsIn(content, limits.pools, report);
  const [first] = documents;
  const holder =
    documents.length === 1 && isRecord(first.value) && !("id" in first.value || "speed" in first.value)
      ? first.value
      : undefined;
  if (holder) await checkVersion(first, report);
  const members: readonly Document[] =
    documents.length === 1 && Array.isArray(first.value) ? itemsOf(first) : documents;
  const written = holder ? holder.servers : members.map(({ value }) => value);
  const validated = validate(serverList, { servers: written }, report.options.target !== undefined);
  const locator: Unchecked["locator"] = async () => {
    const lineOf = await Promise.all(
      (holder ? [first] : members.slice(0, limits.pools)).map((member) => member.locator()),
    );
    return (path) => ({ path, line: holder ? lineOf[0](path) : lineOf[path[1] as number]?.(path.slice(2)) });
  };
  await reportFaults(validated.faults, locator, report);
  if (validated.output?.servers === undefined) report.check();
  warnOfIgnored(validated, first, report);
  const servers = withoutNulls(validated.output?.servers) as PoolInput[];
  if (servers.length === 0) report.fail({}, "the list of servers is empty");
  return { input: { services: ANY_SERVICES, servers, ...priceUnitIn(holder) }, locator, settled: validated.settled };
}

/** The unit that a document's prices are in, which goes wherever its servers do. */
export function priceUnitIn(document: unknown): Pick<SavedServers, "units"> {
  const price = isRecord(document) && isRecord(document.units) && document.units.price;
  return typeof price === "string" ? { units: { price } } : {};
}
