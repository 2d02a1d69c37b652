import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { findBreaches } from "../scripts/layers.js";

function breachesOf(name, source, dependencies = { "@filterplan/model": "*" }) {
  const root = mkdtempSync(join(tmpdir(), "filterplan-layers-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, "packages", name);
  mkdirSync(join(folder, "src"), { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ dependencies }));
  writeFileSync(join(folder, "src", "index.ts"), source);
  return findBreaches(root).join("\n");
}

test("the project keeps to its layers", () => {
  expect(findBreaches(join(import.meta.dirname, ".."))).toEqual([]);
});

test.each([
  ["homogeneous", 'import { solve } from "@filterplan/planner";', "may import only: model"],
  ["exact", 'import type { X } from "@filterplan/heuristics";', "may import only"],
  ["formats", 'await import("@filterplan/ilp");', "may import only"],
  ["formats", 'export * from "../../planner/src/index.js";', "must stay in its package"],
  ["formats", 'import "node:fs";', "run in a browser"],
  ["planner", 'import "highs";', "only ilp"],
  ["exact", 'import "@filterplan/homogeneous";', "not among the dependencies"],
  ["novel", "", "has no layer"],
])("in %s, %s is a breach", (name, source, why) => {
  expect(breachesOf(name, source)).toContain(why);
});

test("so is a dependency on a higher layer, even unused", () => {
  expect(breachesOf("model", "", { "@filterplan/exact": "*" })).toContain("package.json imports @filterplan/exact");
});
