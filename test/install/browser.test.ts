/** The packed planner, installed, bundled with no settings as a user would, and run in Chromium. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { manifest, NPM_INSTALL, ROOT, scratch, sh, tool } from "./tools.js";

const { chromium } = createRequire(join(ROOT, "apps/docs/"))("playwright-core");
const folder = scratch();
const executablePath = (await sh("command -v chromium || true", ROOT)).trim();
const browser = executablePath || process.env.CI ? await chromium.launch({ executablePath }) : undefined;
const project = folder("project");

beforeAll(async () => {
  const pack = `--filter-prod "@filterplan/planner..." pack --pack-destination "${project}"`;
  await sh(`npx -y ${manifest(ROOT).packageManager} ${pack}`, ROOT);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  await sh(`${NPM_INSTALL} ./*.tgz`, project);
});
afterAll(() => browser?.close());

const BUNDLERS = {
  esbuild: `${tool("esbuild")} main.js --bundle --outdir=dist --log-level=warning && cp index.html dist`,
  vite: `${tool("vite")} build --logLevel error`,
};

/** Bundles a program whose last line is a promise. Gives the text of all its files, and a way to run it. */
async function bundle(bundler, title, imports, promise) {
  const cwd = folder(`project/${bundler}-${title}`);
  const dist = join(cwd, "dist");
  writeFileSync(join(cwd, "index.html"), '<script type="module" src="/main.js"></script>');
  writeFileSync(
    join(cwd, "main.js"),
    `import { ${imports} } from "@filterplan/planner";
    const instance = ${readFileSync(join(ROOT, "examples/section-3-1.json"), "utf8")};
    globalThis.answer = ${promise};`,
  );
  expect(await sh(`(${BUNDLERS[bundler]}) 2>&1`, cwd)).toBe("");
  const files = readdirSync(dist, { recursive: true }).filter((name) => name.includes("."));
  const run = async () => {
    const page = await browser.newPage();
    await page.route("**", (route) => {
      const { pathname } = new URL(route.request().url());
      const path =
        pathname === "/highs.wasm" ? join(project, "node_modules/highs/build", pathname) : join(dist, pathname);
      return existsSync(path) ? route.fulfill({ path }) : route.abort();
    });
    await page.goto("http://localhost/index.html");
    return page.evaluate("answer");
  };
  return { text: files.map((name) => readFileSync(join(dist, name), "latin1")).join(), run };
}

describe.each(Object.keys(BUNDLERS))("with %s", (bundler) => {
  test("a page solves and sizes, and carries no HiGHS", async ({ skip }) => {
    const { text, run } = await bundle(
      bundler,
      "plain",
      "size, solve",
      'Promise.all([solve(instance), size(instance), solve(instance, { algorithm: "ilp-period" }).catch(String)])',
    );
    expect(/Highs_run/.test(text)).toBe(false);
    skip(!browser, "there is no chromium on PATH");
    expect(await run()).toMatchObject([
      { status: "optimal", period: 1 },
      { kind: "sizing", plan: expect.anything() },
      expect.stringContaining("configureHighs({ locateFile })"),
    ]);
  });

  test("a page that configures HiGHS solves an integer program", async ({ skip }) => {
    const { text, run } = await bundle(
      bundler,
      "highs",
      "configureHighs, solve",
      '(configureHighs({ locateFile: () => "/highs.wasm" }), solve(instance, { algorithm: "ilp-period" }))',
    );
    expect(/Highs_run/.test(text)).toBe(true);
    skip(!browser, "there is no chromium on PATH");
    expect(await run()).toMatchObject({ status: "optimal", algorithm: "ilp-period", period: 1 });
  });
});
