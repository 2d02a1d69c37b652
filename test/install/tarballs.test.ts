import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { beforeAll, expect, test } from "vitest";
import { LIBRARIES, manifest, NPM_INSTALL, ROOT, scratch, sh, tool } from "./tools.js";

const folder = scratch();
const packed = folder("packed");
const sourceOf = (name) => join(ROOT, name === "cli" ? "apps" : "packages", name);
const tarball = (name) => join(packed, `filterplan-${name}-${manifest(sourceOf(name)).version}.tgz`);

/** A library and those of ours that it depends on. */
function closure(name) {
  const below = Object.keys(manifest(sourceOf(name)).dependencies).flatMap(
    (id) => /^@filterplan\/(.*)/.exec(id)?.[1] ?? [],
  );
  return [...new Set([name, ...below.flatMap(closure)])];
}

async function install(title, names) {
  const cwd = folder(title);
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  await sh(`${NPM_INSTALL} ${names.map((name) => `"${tarball(name)}"`).join(" ")}`, cwd);
  return cwd;
}

beforeAll(async () => {
  const { packageManager } = manifest(ROOT);
  await sh(
    `npx -y ${packageManager} --filter "./packages/*" --filter @filterplan/cli pack --pack-destination "${packed}"`,
    ROOT,
  );
});

test("the tarballs install with plain npm, and the command solves an example, by an integer program too", async () => {
  const cwd = await install("all", [...LIBRARIES, "cli"]);
  for (const algorithm of ["period-search", "ilp-period"]) {
    const example = join(ROOT, "examples/section-3-1.json");
    const output = await sh(`npx --no -- filterplan solve "${example}" --algorithm ${algorithm} --format json`, cwd);
    expect(JSON.parse(output)).toMatchObject({ status: "optimal", algorithm, period: 1 });
  }
});

test.each(LIBRARIES)(
  "%s installs with only the packages below it, and its example runs and type-checks",
  async (name) => {
    const cwd = await install(name, closure(name));
    expect(readdirSync(join(cwd, "node_modules/@filterplan")).sort()).toEqual(closure(name).sort());
    expect(existsSync(join(cwd, "node_modules/highs"))).toBe(closure(name).includes("ilp"));

    const readme = readFileSync(join(cwd, "node_modules/@filterplan", name, "README.md"), "utf8");
    const [, example, output] = /```ts\n([\s\S]*?)```\s+```text\n([\s\S]*?)```/.exec(readme);
    writeFileSync(join(cwd, "example.ts"), example);
    await sh(`${tool("tsc")} example.ts --strict --skipDefaultLibCheck --module nodenext --target es2023`, cwd);
    expect((await sh("node example.js", cwd)).trimEnd()).toBe(output.trimEnd());
  },
);

test.each([...LIBRARIES, "cli"])("publint and are-the-types-wrong are clean on %s", async (name) => {
  const bytes = new Uint8Array(readFileSync(tarball(name)));
  expect((await publint({ pack: { tarball: bytes.buffer }, strict: true })).messages).toEqual([]);
  if (name === "cli") return;
  const { types, problems } = await checkPackage(createPackageFromTarballData(bytes));
  // The libraries are ES modules only, so `require` is not meant to reach them.
  const forImports = problems.filter(({ resolutionKind }) => !["node10", "node16-cjs"].includes(resolutionKind));
  expect([types, forImports]).toEqual([{ kind: "included" }, []]);
});
