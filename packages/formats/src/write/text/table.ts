import { printable } from "../../printable.js";
import { measureFor } from "../width.js";

/** A longer cell overflows its column, so that one long name does not pad every row. */
const WIDEST_COLUMN = 48;

/** Lines of aligned columns. `align` has an `l` or an `r` for each column. Cells may hold any text. */
export async function table(rows: readonly (readonly string[])[], align: string): Promise<string> {
  const cells = rows.map((row) => row.map(printable));
  const measure = await measureFor(cells.flat());
  const widths = cells.map((row) => row.map((cell) => measure(cell)));
  const columns = [...align].map((_, at) =>
    widths.reduce((widest, row) => (row[at] > widest && row[at] <= WIDEST_COLUMN ? row[at] : widest), 0),
  );
  const lines = cells.map((row, r) =>
    row.map((cell, at) => {
      const padding = " ".repeat(Math.max(0, columns[at] - widths[r][at]));
      return align[at] === "r" ? padding + cell : cell + padding;
    }),
  );
  return lines.map((line) => line.join("  ").trimEnd()).join("\n");
}

/** Blocks of text with a blank line between them. Missing ones are skipped. */
export function paragraphs(...blocks: readonly (string | false | undefined)[]): string {
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
