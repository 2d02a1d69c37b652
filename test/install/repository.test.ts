import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { LIBRARIES, manifest, NPM_INSTALL, ROOT, scratch, sh, snapshotInto, tool } from "./tools.js";

const folder = scratch();
const repository = folder("repository");

beforeAll(() => snapshotInto(repository));

test("npm installs a working command from a git URL", { timeout: 400_000 }, async () => {
  const cwd = folder("user");
  writeFileSync(join(cwd, "package.json"), "{}");
  await sh(`${NPM_INSTALL} "git+${pathToFileURL(repository)}"`, cwd);
  const solve = "npx --no -- filterplan solve node_modules/filterplan/examples/section-3-1.json --format json";
  expect(JSON.parse(await sh(solve, cwd))).toMatchObject({ status: "optimal", period: 1 });
  expect(JSON.parse(await sh(`${solve} --algorithm ilp-period`, cwd))).toMatchObject({ status: "optimal", period: 1 });
});

test("changeset version bumps one package, and not the others", async () => {
  await sh("git rm -q --ignore-unmatch .changeset/*.md", repository);
  await sh(`ln -s "${join(ROOT, "node_modules")}" node_modules`, repository);
  const versions = () =>
    Object.fromEntries(LIBRARIES.map((name) => [name, manifest(join(repository, "packages", name)).version]));
  const before = versions();
  writeFileSync(
    join(repository, ".changeset/trial.md"),
    '---\n"@filterplan/heuristics": minor\n---\n\nAdd a heuristic.\n',
  );
  await sh(`${tool("changeset")} version`, repository);
  const after = versions();
  expect(LIBRARIES.filter((name) => after[name] !== before[name])).toEqual(["heuristics"]);
  expect(existsSync(join(repository, "packages/heuristics/CHANGELOG.md"))).toBe(true);
});
