import { readFileSync, writeFileSync } from "node:fs";

/**
 * Makes a bundle into the one expression that the launcher runs, in ASCII, which V8 holds in half the memory and need
 * not decode. esbuild has escaped all but regular expressions and comments, where an escape means the same.
 */
export function wrapBundle(file: string): void {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const code = readFileSync(file, "utf8").replace(/[\u0080-\uffff]/g, escaped);
  writeFileSync(file, `(function (require, __filename) {${code}\n})`);
}
