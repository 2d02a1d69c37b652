/** The edits that touch more than one cell. */
import { joinNames, splitNames } from "./names.js";
import type { Row, ServiceRow } from "./sheet.js";

/** An id for a new row, such as `C4`, that no row has. */
export function freshId(rows: readonly Row[], prefix: string): string {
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
  if (!isPlain(services, previous, next)) return undefined;
  const [start] = previous.split('"');
  return services.map((service) => {
    // The search for the text spares most cells from being split at each key press.
    const names = service.after.includes(start) ? splitNames(service.after) : [];
    if (!names.includes(previous)) return service;
    return { ...service, after: joinNames(names.flatMap((name) => (name === previous ? (next ?? []) : name))) };
  });
}

/**
 * Makes the costs on a pool follow it as {@link followId} does precedences. They never take the place of costs that are
 * given for another name.
 */
export function followPool(
  services: readonly ServiceRow[],
  servers: readonly Row[],
  previous: string,
  next?: string,
): readonly ServiceRow[] | undefined {
  if (!isPlain(servers, previous, next)) return undefined;
  const [from, to] = [`costs.${previous}`, `costs.${next}`];
  if (!services.some((row) => from in row)) return services;
  if (next !== undefined && services.some((row) => to in row)) return undefined;
  return services.map(({ [from]: cost, ...row }) => ({ ...row, ...(next && { [to]: cost }) }) as ServiceRow);
}

function isPlain(rows: readonly Row[], previous: string, next?: string): boolean {
  const holders = (id: string): number => rows.filter((row) => row.id === id).length;
  return holders(previous) === 0 && (next === undefined || (next.trim() !== "" && holders(next) <= 1));
}
