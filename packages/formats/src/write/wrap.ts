import type { Measure } from "./width.js";

/** Breaks a text into lines, at spaces or else only after commas. A piece that is too long gets a line to itself. */
export function wrap(text: string, width: number, measure: Measure, at: "words" | "items" = "words"): string[] {
  const lines: string[] = [];
  // A number stays with the word that follows it, which is mostly its unit.
  for (const piece of text.split(at === "words" ? /(?<![\d×]) / : /(?<=,) /)) {
    const longer = `${lines.at(-1)} ${piece}`;
    if (lines.length > 0 && measure(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(piece);
  }
  return lines;
}
