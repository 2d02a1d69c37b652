import { exec } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { afterAll } from "vitest";

export const ROOT = join(import.meta.dirname, "../..");
export const LIBRARIES = readdirSync(join(ROOT, "packages"));
export const manifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
export const tool = (name) => `"${join(ROOT, "node_modules/.bin", name)}"`;

/** A user's shell has none of what pnpm and vitest set for their children, but it keeps the user's own settings. */
const inherited =
  /^(npm_(package|lifecycle|execpath|node_execpath|command|config_(user_agent|local_prefix|prefix|call|package|yes))|NODE_(ENV|PATH)$|INIT_CWD)/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));

/** Runs a command line, and gives its output. A failure carries the output too. */
export async function sh(command, cwd) {
  try {
    return (await promisify(exec)(command, { cwd, env, maxBuffer: 1 << 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** Makes folders outside the checkout, all removed at the end of the file's tests. */
export function scratch() {
  const top = mkdtempSync(join(tmpdir(), "filterplan-install-"));
  afterAll(() => rmSync(top, { recursive: true, force: true }));
  return (name) => {
    mkdirSync(join(top, name));
    return join(top, name);
  };
}

/** Makes `folder` a git repository of the files as they are now, committed or not. */
export async function snapshotInto(folder) {
  const files = (await sh("git ls-files -z --cached --others --exclude-standard", ROOT)).split("\0");
  for (const file of files.filter((file) => file && existsSync(join(ROOT, file)))) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    cpSync(join(ROOT, file), join(folder, file));
  }
  await sh(
    "git init -q -b main && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm snapshot",
    folder,
  );
}

export const NPM_INSTALL = "npm install --no-audit --no-fund --prefer-offline";
