// Runs the command in a clone. It installs and builds first, unless no file has changed since it last did.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const ROOT = dirname(import.meta.dirname);
const COMMAND = join(ROOT, "apps/cli/dist/filterplan.cjs");
const STAMP = join(ROOT, "node_modules/.cache/filterplan-build");

const SOURCES = ["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml", "tsconfig.base.json", "apps/cli", "packages"];
const NOT_SOURCE = /^((packages|apps)[\\/][^\\/]+[\\/])(node_modules|dist|test|\.turbo|README\.md|CHANGELOG\.md)$/;
/** These count too, since another install or build may have replaced them. The code cache changes by itself. */
const PRODUCTS = ["node_modules/.pnpm/lock.yaml", "apps/cli/dist"];
const NOT_PRODUCT = /main\.cache/;

/** A hash of names and contents, since a checkout or a copy can give changed files any date. */
function hashOf(paths, ignored) {
  const hash = createHash("sha256");
  const add = (path) => {
    const file = join(ROOT, path);
    if (ignored.test(path) || !existsSync(file)) return;
    if (!statSync(file).isDirectory()) hash.update(`\0${path}\0`).update(readFileSync(file));
    else for (const name of readdirSync(file).sort()) add(join(path, name));
  };
  paths.forEach(add);
  return hash.digest("hex");
}

/** Standard input and output belong to the command, so whatever pnpm prints goes to standard error. */
function pnpm(args) {
  const { packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const program = process.env.npm_config_user_agent?.startsWith("pnpm/") ? "pnpm" : `npx -y ${packageManager}`;
  const { status } = spawnSync(`${program} --silent ${args}`, { cwd: ROOT, shell: true, stdio: ["ignore", 2, 2] });
  if (status === 0) return;
  console.error(`error: could not prepare the command; "pnpm ${args}" failed`);
  process.exit(2);
}

const sources = hashOf(SOURCES, NOT_SOURCE);
const stamp = () => `${sources} ${hashOf(PRODUCTS, NOT_PRODUCT)}`;
if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== stamp()) {
  if (process.stderr.isTTY) console.error("Installing and building. Later calls skip this.");
  pnpm("ready");
  pnpm("--filter @filterplan/cli build --silent");
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, stamp());
}

// In this process, so that Ctrl-C reaches the command.
process.argv[1] = COMMAND;
createRequire(import.meta.url)(COMMAND);
