/** Follows CONTRIBUTING.md on a copy of the sources. */
import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { apiReport } from "../../scripts/api.js";
import { findPages, ROOT, readPage, rewrite } from "../../scripts/docs/pages.js";
import { Terminal } from "../../scripts/docs/terminal.js";

const NAME = "strong-filter-fast-server";
const page = readPage("CONTRIBUTING.md");
const blocksOf = (language) => page.blocks.filter((block) => block.language === language);
const copy = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "filterplan-contributing-")));

async function run(command, args, folder = ".") {
  const env = { PATH: `${join(ROOT, "node_modules/.bin")}:${process.env.PATH}`, NO_COLOR: "1" };
  const { stdout } = await promisify(execFile)(command, args, { cwd: join(copy, folder), env }).catch((error) => {
    throw new Error(`${error.message}${error.stdout}`);
  });
  return stdout;
}

/** Copies what the example needs, and links to the installed dependencies. */
function copySources() {
  const settings = fs.readdirSync(ROOT).filter((name) => /\.(json|yaml|ts|md)$/.test(name));
  const folders = ["examples", "packages", "apps/cli", "apps/docs", "scripts", "test/docs"];
  const installed = ["node_modules"];
  const filter = (path) => {
    if (basename(path) === "node_modules") installed.push(relative(ROOT, path));
    return !["node_modules", "dist", ".turbo"].includes(basename(path));
  };
  for (const path of [...settings, ".changeset/config.json", ...folders]) {
    fs.cpSync(join(ROOT, path), join(copy, path), { recursive: true, filter });
  }
  for (const path of installed) fs.symlinkSync(join(ROOT, path), join(copy, path));
}

/** A block is for the file whose path was last named above it. */
function fileOf(block) {
  const [, path] = [...page.text.slice(0, block.start).matchAll(/`([\w./-]+\/[\w-]+\.(?:ts|md))`/g)].at(-1);
  return join(copy, path);
}

/** Applies the hunks of a diff that only adds lines, unless a reader has done so already. */
function applyDiff(block) {
  let text = fs.readFileSync(fileOf(block), "utf8");
  if (text.includes(NAME)) return;
  for (const hunk of block.body.split(/^@@.*\n/m)) {
    const before = hunk.replace(/^\+.*\n/gm, "").replace(/^ /gm, "");
    expect(text).toContain(before);
    text = text.replace(before, hunk.replace(/^[+ ]/gm, ""));
  }
  fs.writeFileSync(fileOf(block), text);
}

beforeAll(async () => {
  copySources();
  for (const block of [...blocksOf("ts"), ...blocksOf("md")]) fs.writeFileSync(fileOf(block), block.body);
  blocksOf("diff").forEach(applyDiff);
  await run("tsup", ["--silent"], "apps/cli");
});
afterAll(() => fs.rmSync(copy, { recursive: true, force: true }));

test("it takes one source file, one edit and one changeset", () => {
  const changes = page.blocks.map(({ language }) => language).filter((kind) => kind !== "sh" && kind !== "console");
  expect(changes).toEqual(["ts", "diff", "md"]);
});

test.concurrent("it type-checks, and its package's tests hold it to the contract", async ({ expect }) => {
  expect(await run("tsc", ["-p", "packages/heuristics"])).toBe("");
  const [, args] = /^pnpm --filter @filterplan\/heuristics test (.*)$/m.exec(page.text);
  const script = JSON.parse(fs.readFileSync(join(copy, "packages/heuristics/package.json"))).scripts.test;
  const report = await run("sh", ["-c", `${script} ${args} --reporter=verbose`], "packages/heuristics");
  expect(report).toMatch(new RegExp(`✓ .*${NAME} keeps the contract`));
  expect(report).toMatch(new RegExp(`✓ .*${NAME} can be imported by name`));
});

test.concurrent("the built package exports it, and its API report need not change", async ({ expect }) => {
  await run("tsup", ["--config", "../../tsup.config.ts", "--silent"], "packages/heuristics");
  const built = fs.readFileSync(join(copy, "packages/heuristics/dist/index.d.ts"), "utf8");
  const record = fs.readFileSync(join(ROOT, "api/heuristics.txt"), "utf8");
  expect(apiReport(built)).toMatch(/^ {4}strongFilterFastServer,?$/m);
  expect(apiReport(built, record)).toBe(record);
  expect(apiReport(built.replaceAll("greedyMin", "renamed"), record)).not.toBe(record);
});

test.concurrent("no page's output changes", async ({ expect }) => {
  const seesEveryHeuristic = ({ body }) => /\balgorithms\b|filterplan experiment|Campaign|These apply/.test(body);
  const paths = findPages()
    .filter(({ path, blocks }) => path !== page.path && blocks.some(seesEveryHeuristic))
    .map(({ path }) => path);
  const report = await run("vitest", ["run", "test/docs/snippets", "-t", `output: (${paths.join("|")})$`]);
  expect(report).toMatch(new RegExp(`Tests +${paths.length} passed`));
});

test.concurrent("it is in the command and the experiments, as shown", async ({ expect }) => {
  const terminal = new Terminal(join(copy, "terminal"), copy);
  const real = new Map();
  for (const block of blocksOf("console")) real.set(block, await terminal.replay(block.body));
  await expect(rewrite(page, real)).toMatchFileSnapshot(join(ROOT, page.path));
  for (const command of ["algorithms", "experiment 1 --sizes 3 --repeats 1 --jobs 1"]) {
    expect(await terminal.replay(`$ filterplan ${command}\n`)).toContain(NAME);
  }
});

test("it is in the registry that the playground lists", async () => {
  const script = 'import { algorithms } from "@filterplan/planner"; console.log(algorithms.map((a) => a.name).join());';
  fs.writeFileSync(join(copy, "registry.mts"), script);
  await run("esbuild", [
    "registry.mts",
    "--bundle",
    "--tsconfig=tsconfig.base.json",
    "--external:highs",
    "--format=esm",
    "--outfile=registry.mjs",
  ]);
  expect((await run("node", ["registry.mjs"])).trim().split(",")).toContain(NAME);
});

test("its changeset raises the version of its package, and of none below it", async () => {
  const versionOf = (root, name) => JSON.parse(fs.readFileSync(join(root, "packages", name, "package.json"))).version;
  await run("git", ["init", "--quiet"]);
  await run("changeset", ["version"]);
  expect(versionOf(copy, "heuristics")).not.toBe(versionOf(ROOT, "heuristics"));
  expect(fs.readFileSync(join(copy, "packages/heuristics/CHANGELOG.md"), "utf8")).toContain(NAME);
  for (const name of ["model", "exact", "formats"]) expect(versionOf(copy, name)).toBe(versionOf(ROOT, name));
});
