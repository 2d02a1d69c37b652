import { escapeCharacter } from "../printable.js";

const WIDTH = 110;

/** JSON on one line or, if `pretty`, indented, with whatever fits on a line kept on one. */
export function writeJson(value: unknown, pretty = false): string {
  const text = pretty ? indented(value, "", 0) : JSON.stringify(value);
  // JSON allows these as they are, but terminals and readers of lines act on them.
  return `${text.replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g, escapeCharacter)}\n`;
}

/** `taken` is the width that the value's key takes on its line. */
function indented(value: unknown, indent: string, taken: number): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const parts = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => {
      const label = isList ? "" : `${JSON.stringify(key)}: `;
      return label + indented(item, inner, label.length);
    });
  const [open, close] = isList ? "[]" : "{}";
  const line = isList || parts.length === 0 ? open + parts.join(", ") + close : `{ ${parts.join(", ")} }`;
  if (indent !== "" && indent.length + taken + line.length <= WIDTH && !line.includes("\n")) return line;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}
