const LONGEST_QUOTE = 60;

/**
 * A user's text, made safe for a comment in an LP or MPS file: quoted, on one line, in printable ASCII, and short,
 * because some readers keep a line in a buffer of fixed size.
 */
export function asciiQuote(text: string): string {
  const escaped = text
    .slice(0, LONGEST_QUOTE + 1)
    .replace(/[^ -~]|["\\]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return escaped.length > LONGEST_QUOTE ? `"${escaped.slice(0, LONGEST_QUOTE)}"...` : `"${escaped}"`;
}
