/** The cell that lists ids. They stand between commas or bars. One that would be misread is quoted, as in CSV. */

const NAME = /\s*(?:"((?:[^"]|"")*)"\s*(?=[,|]|$)|([^,|]+))/g;
const NEEDS_QUOTES = /[,|"]|^\s|\s$/;

export function joinNames(names: readonly string[]): string {
  return names.map((name) => (NEEDS_QUOTES.test(name) ? `"${name.replaceAll('"', '""')}"` : name)).join(", ");
}

export function splitNames(cell: string): string[] {
  const names = Array.from(cell.matchAll(NAME), ([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare.trim());
  return names.filter((name) => name !== "");
}
