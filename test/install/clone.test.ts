/** The commands that are run in a fresh clone. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { manifest, NPM_INSTALL, ROOT, scratch, sh, snapshotInto } from "./tools.js";

const folder = scratch();

/** A stand-in for `npx pnpm`, which logs its calls. The command that it builds prints its source and its standard input. */
const PNPM = `#!/bin/sh
echo "$4" >> calls
[ "$4" = ready ] && exit
cat > /dev/null; echo building
mkdir -p apps/cli/dist
printf 'console.log("%s", require("fs").readFileSync(0, "utf8").trim(), process.argv[2])' \\
  "$(cat packages/model/src/*)" > apps/cli/dist/filterplan.cjs
! grep -q broken packages/model/src/*
`;

test("the run command installs and builds when a source or a product has changed, and only then", async () => {
  const clone = folder("small");
  const write = (path, text) => {
    mkdirSync(dirname(join(clone, path)), { recursive: true });
    writeFileSync(join(clone, path), text, { mode: 0o755 });
  };
  const run = async () => {
    write("calls", "");
    const output = await sh('echo input | PATH="$PWD:$PATH" node ../scripts/filterplan.js solve', join(clone, "bin"));
    return [output, readFileSync(join(clone, "calls"), "utf8") ? "built" : "skipped"];
  };
  write("bin/npx", PNPM);
  for (const path of ["package.json", "scripts/filterplan.js"]) write(path, readFileSync(join(ROOT, path)));
  write("packages/model/src/index.ts", "one");
  expect(await run()).toEqual(["one input solve\n", "built"]);
  for (const path of ["packages/model/test/a.ts", "apps/docs/index.md", "apps/cli/dist/main.cache"]) write(path, "new");
  expect(await run()).toEqual(["one input solve\n", "skipped"]);

  write("packages/model/src/index.ts", "two");
  for (const path of ["apps/cli/src/test", "apps/cli/dist/filterplan.cjs", "pnpm-lock.yaml"]) {
    write(path, "new");
    expect(await run(), path).toEqual(["two input solve\n", "built"]);
  }
  write("packages/model/src/index.ts", "broken");
  await expect(run()).rejects.toThrow("could not prepare the command");
  await expect(run()).rejects.toThrow("could not prepare the command");
  write("packages/model/src/index.ts", "two");
  expect(await run()).toEqual(["two input solve\n", "built"]);
});

test("tarballs packs a library with what it needs and no more, and the line that it prints installs them", async () => {
  const clone = folder("a clone");
  await snapshotInto(clone);
  const pnpm = (args) => sh(`npx -y ${manifest(ROOT).packageManager} --silent ${args}`, clone);
  await expect(pnpm("tarballs nothing")).rejects.toThrow('there is no package "nothing"; name one or more of: ');
  const line = (await pnpm("tarballs run")).trim();
  const project = folder("project");
  writeFileSync(join(project, "package.json"), "{}");
  await sh(line.replace(/^npm install/, NPM_INSTALL), project);
  expect(readdirSync(join(project, "node_modules/@filterplan"))).toEqual(["model", "run"]);
  expect(await sh(`node -e "import('@filterplan/run').then(({ run }) => console.log(run.name))"`, project)).toBe(
    "run\n",
  );
});
