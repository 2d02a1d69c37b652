/** The edits that touch more than one cell. */
import { joinNames, splitNames } from "./names.js";
import type { Row, ServiceRow } from "./sheet.js";

/** An id for a new row, such as `C4`, that no row has. */
export function freshId(rows: readonly Row<"id">[], prefix: string): string {
  const taken = new Set(rows.map(({ id }) => id));
  let number = rows.length + 1;
  while (taken.has(`${prefix}${number}`)) number++;
  return `${prefix}${number}`;
}

/**
 * Makes the precedences follow a service that has been renamed or, with no `next`, removed. Gives nothing where
 * it is not plain which service an id means.
 */
export function followId(services: readonly ServiceRow[], previous: string, next?: string): ServiceRow[] | undefined {
  const holders = (id: string): number => services.filter((service) => service.id === id).length;
  if (holders(previous) > 0 || (next !== undefined && (next.trim() === "" || holders(next) > 1))) return undefined;
  const [start] = previous.split('"');
  return services.map((service) => {
    // The search for the text spares most cells from being split at each key press.
    const names = service.after.includes(start) ? splitNames(service.after) : [];
    if (!names.includes(previous)) return service;
    return { ...service, after: joinNames(names.flatMap((name) => (name === previous ? (next ?? []) : name))) };
  });
}
