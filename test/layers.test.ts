import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { findBreaches } from "../scripts/layers.js";

function breachesIn(workspace, files, dependencies = {}) {
  const root = mkdtempSync(join(tmpdir(), "filterplan-layers-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries({ "package.json": JSON.stringify({ dependencies }), ...files })) {
    const path = join(root, workspace, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  return findBreaches(root).join("\n");
}

function breachesOf(name, source, dependencies = { "@filterplan/model": "*" }) {
  return breachesIn(`packages/${name}`, { "src/index.ts": source }, dependencies);
}

/** Sources from arrows such as "a/x > b/y". */
function sourcesOf(arrows) {
  const files = {};
  for (const [from, to] of arrows.map((arrow) => arrow.split(" > "))) {
    const line = `import type {} from "./${relative(dirname(from), to)}.js";\n`;
    files[`src/${from}.ts`] = (files[`src/${from}.ts`] ?? "") + line;
  }
  return files;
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

describe.each(["packages/exact", "apps/cli"])("in %s", (workspace) => {
  test.each([
    [["a > b", "b > a"], "a cycle"],
    [["deep/a > deep/b", "deep/b > deep/c", "deep/c > deep/a"], "a cycle"],
    [["chain/a > allocation/b", "allocation/c > chain/d"], "a cycle"],
    [["x/a/1 > x/b/inner/2", "x/b/3 > x/c/4", "x/c/5 > x/a/6"], "a cycle"],
    [["shared/a > period/b"], "shared code may not"],
    [["shared/inner/a > index"], "shared code may not"],
  ])("%j is a breach", (arrows, why) => {
    expect(breachesIn(workspace, sourcesOf(arrows))).toContain(why);
  });

  test("imports that only go down are none", () => {
    const arrows = [
      "index > a/x",
      "index > b/y",
      "a/x > b/y",
      "a/x > shared/z",
      "b/y > shared/z",
      "shared/z > shared/w",
    ];
    expect(breachesIn(workspace, sourcesOf(arrows))).toBe("");
  });
});

test("a cycle through a Vue component is a breach", () => {
  const files = { "App.vue": '<script setup>\nimport "./state.js";\n</script>', "state.ts": 'import "./App.vue";' };
  expect(breachesIn("apps/docs", files)).toContain("a cycle");
});
