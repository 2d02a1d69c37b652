/** The libraries, from their manifests. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { code, table } from "./markdown.js";
import { ROOT, read } from "./repository.js";

const SCOPE = "@filterplan/";

export const packageNames: readonly string[] = readdirSync(join(ROOT, "packages")).filter(
  (name) => !name.startsWith("."),
);

const manifestOf = (name: string): { description: string; dependencies?: object } =>
  JSON.parse(read(`packages/${name}/package.json`));

function importsOf(name: string): string[] {
  const ours = Object.keys(manifestOf(name).dependencies ?? {}).filter((other) => other.startsWith(SCOPE));
  return ours.map((other) => other.slice(SCOPE.length));
}

function layerOf(name: string): number {
  return Math.max(0, ...importsOf(name).map((other) => layerOf(other) + 1));
}

export function packageTable(): string {
  const rows = packageNames
    .toSorted((a, b) => layerOf(a) - layerOf(b))
    .map((name) => [
      `${layerOf(name)}`,
      `[${code(name)}](/api/${name}.md)`,
      manifestOf(name).description,
      importsOf(name).join(", "),
    ]);
  return table([["Layer", "Package", "Its job", "Imports"], ...rows]);
}
