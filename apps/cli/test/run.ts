import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

export const BIN = join(import.meta.dirname, "../dist/filterplan.cjs");
export const example = (name) => join(import.meta.dirname, "../../../examples", name);

/** Runs the built command to its end. */
export function run(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    ...options,
  });
  return { status, stdout, stderr };
}

export const json = (args, options?) => JSON.parse(run([...args, "--format", "json"], options).stdout);

/** Starts the built command. `ended` gives what `run` gives. */
export function start(args) {
  const child = spawn(process.execPath, [BIN, ...args]);
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (chunk) => (seen[name] += chunk));
  onTestFinished(() => void child.kill("SIGKILL"));
  return { child, ended: new Promise((resolve) => child.on("close", (status) => resolve({ status, ...seen }))) };
}

/** A folder with these files, removed after the test. */
export function folder(files = {}) {
  const path = mkdtempSync(join(tmpdir(), "filterplan-"));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(path, name), content);
  return path;
}

export const LINE = `${JSON.stringify({ services: [{ id: "a", cost: 2, selectivity: 0.5 }] })}\n`;
