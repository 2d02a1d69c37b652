/** What a file may hold. Each limit keeps the refusal of a larger file quick and small in memory. */
export const fileLimits = {
  /** Bytes of a file that is read whole, of one line of a stream, and of a workbook once unpacked. */
  bytes: 64 * 2 ** 20,
  /** Values in one JSON or YAML document, with aliases expanded. */
  values: 2_000_000,
  /** Levels of nesting in JSON and YAML. */
  depth: 64,
  /** Characters in one row of a table. */
  rowLength: 4 * 2 ** 20,
  /** Cells in the rectangle that a workbook's sheets use. */
  cells: 5_000_000,
  /** Lines that are searched for a header, or for a first whole line of JSON. */
  headLines: 100,
  /** Errors that are listed before reading stops. */
  issues: 1000,
} as const;

/** Says that something has more bytes than the limit. */
export function tooLarge(what: string): string {
  return `${what} is larger than the limit of ${fileLimits.bytes / 2 ** 20} MB`;
}
