import { markdownTable } from "markdown-table";

export const code = (text: string): string => `\`${text}\``;

export const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A table whose first row is its header. */
export function table(rows: readonly (readonly string[])[], align?: readonly ("l" | "r")[]): string {
  const escaped = rows.map((row) => row.map((cell) => cell.replaceAll("|", "\\|")));
  return markdownTable(escaped, { align, alignDelimiters: false });
}
