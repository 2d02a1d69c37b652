/** Amounts by name, such as a service's `uses`, take a cell each: `uses.cpu`, `uses.gpu`. */
import type { Cells } from "./sheet.js";

export type Group = "uses" | "costs" | "has" | "reserve";

/** The names that any of these rows has a cell for. */
export function namesIn(rows: readonly Cells[], group: Group): string[] {
  const keys = new Set(rows.flatMap((row) => Object.keys(row)));
  return [...keys].filter((key) => key.startsWith(`${group}.`)).map((key) => key.slice(group.length + 1));
}

/** The cells of a group that are filled, if there are any. */
export function amountsIn(row: Cells, group: Group): Record<string, string> | undefined {
  const filled = namesIn([row], group)
    .map((name) => [name, row[`${group}.${name}`]?.trim()])
    .filter(([, cell]) => cell);
  return filled.length > 0 ? Object.fromEntries(filled) : undefined;
}

export function cellsOf(group: Group, amounts: Readonly<Record<string, number | string>> = {}): Cells {
  return Object.fromEntries(Object.entries(amounts).map(([name, amount]) => [`${group}.${name}`, `${amount}`]));
}
