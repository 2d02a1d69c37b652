/** The columns of the two tables. */
import type { Issue } from "@filterplan/model";
import { namesIn } from "./amounts.js";
import type { Sheet } from "./sheet.js";

export interface Column {
  readonly key: string;
  readonly title: string;
  /** The least, in pixels. */
  readonly width: number;
  /** Whether it holds names, and takes what room is left. */
  readonly grows?: boolean;
  /** What an empty cell means. */
  readonly placeholder?: string;
  /** Whether only `size` reads it. */
  readonly isForSize?: boolean;
}

const ID: Column = { key: "id", title: "Id", width: 90, grows: true };

const LIMITS: readonly Column[] = [
  { key: "minWorkers", title: "Min workers", width: 60, placeholder: "1", isForSize: true },
  { key: "maxWorkers", title: "Max workers", width: 60, placeholder: "any", isForSize: true },
  { key: "fuse", title: "May fuse", width: 46, placeholder: "yes", isForSize: true },
];

function resourceColumn(group: "uses" | "has", name: string): Column {
  const [width, placeholder] = [name.length > 4 ? 62 : 44, name === "cpu" ? "1" : "0"];
  return { key: `${group}.${name}`, title: name, width, placeholder, isForSize: true };
}

function resourcesOf({ services, servers }: Sheet): string[] {
  return [...new Set(["cpu", "gpu", ...namesIn(services, "uses"), ...namesIn(servers, "has")])];
}

function costColumn(pool: string): Column {
  return { key: `costs.${pool}`, title: `Cost on ${pool}`, width: 68, isForSize: true };
}

export function serviceColumns(sheet: Sheet): Column[] {
  return [
    ID,
    { key: "cost", title: "Cost", width: 62 },
    { key: "selectivity", title: "Selectivity", width: 76 },
    ...resourcesOf(sheet).map((name) => resourceColumn("uses", name)),
    ...namesIn(sheet.services, "costs").map(costColumn),
    ...LIMITS.filter(({ key }) => sheet.services.some((row) => key in row)),
    { key: "after", title: "After", width: 90, grows: true },
  ];
}

export function serverColumns(sheet: Sheet): Column[] {
  return [
    ID,
    { key: "count", title: "Count", width: 62, placeholder: "1" },
    { key: "price", title: "Price", width: 62, placeholder: "1", isForSize: true },
    { key: "speed", title: "Speed", width: 62, placeholder: "1" },
    ...resourcesOf(sheet).map((name) => resourceColumn("has", name)),
  ];
}

const MOST_POOLS_OFFERED = 20;

/** The columns that the services could have as well. */
export function furtherColumns(sheet: Sheet): Column[] {
  const shown = new Set(serviceColumns(sheet).map(({ key }) => key));
  const costs = sheet.servers.slice(0, MOST_POOLS_OFFERED).map(({ id }) => costColumn(id));
  return [resourceColumn("uses", "memory"), ...LIMITS, ...costs].filter(({ key }) => !shown.has(key));
}

/** The key of the cell that a fault belongs at, given its path from the row on. */
export function keyOf([, key, name = "cpu"]: Issue["path"]): string {
  return key === "uses" || key === "has" || key === "costs" ? `${key}.${name}` : `${key}`;
}
