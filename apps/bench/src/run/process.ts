import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { paths } from "../paths.js";

/** A process that has ended. */
export interface Finished {
  /** Null if it was killed. */
  readonly exitCode: number | null;
  readonly stdout: string;
  readonly stderr: string;
  /** From before it was started until its output was closed. */
  readonly seconds: number;
  /** The peak resident set, in bytes. NaN if it was killed. */
  readonly peakMemory: number;
}

/** Writes the peak memory at exit, measured as in `worker.ts`. */
const MEMORY_PROBE = `
const fs = require("node:fs");
if (require("node:worker_threads").isMainThread) process.on("exit", () => {
  const status = process.platform === "linux" ? fs.readFileSync("/proc/self/status", "utf8") : "";
  fs.writeSync(3, /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
});`;

/** How to run a process. */
export interface Launch {
  readonly scratch: string;
  /** The seconds after which it is killed. Default: 120. */
  readonly patience?: number;
  /** Whether to measure its peak memory, by a script that it loads first. Default: true. */
  readonly probe?: boolean;
}

export async function runNode(args: readonly string[], launch: Launch): Promise<Finished> {
  const { scratch, patience = 120, probe = true } = launch;
  const probeFile = join(scratch, `memory-probe-${performance.now()}.cjs`);
  if (probe) writeFileSync(probeFile, MEMORY_PROBE);
  const began = performance.now();
  const child = spawn(process.execPath, probe ? ["--require", probeFile, ...args] : args, {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    timeout: patience * 1000,
    killSignal: "SIGKILL",
  });
  const outputs = Promise.all([1, 2, 3].map((descriptor) => text(child.stdio[descriptor] as Readable)));
  const [[exitCode], [stdout, stderr, kibibytes]] = await Promise.all([once(child, "close"), outputs]);
  const seconds = (performance.now() - began) / 1000;
  return { exitCode, stdout, stderr, seconds, peakMemory: Number.parseInt(kibibytes, 10) * 1024 };
}

export function buildCli(): void {
  execSync("npm run build --loglevel error", { cwd: paths.cliPackage, stdio: ["ignore", "ignore", "inherit"] });
}

/** Runs the built CLI, as its package's `bin` names it. */
export function runCli(args: readonly string[], launch: Launch): Promise<Finished> {
  const { bin } = JSON.parse(readFileSync(join(paths.cliPackage, "package.json"), "utf8"));
  return runNode([join(paths.cliPackage, bin.filterplan), ...args], launch);
}

/** The standard output of a process that ended well. */
export function outputOf({ exitCode, stdout, stderr }: Finished): string {
  if (exitCode !== 0) throw new Error(exitCode === null ? "it was killed" : `exit status ${exitCode}: ${stderr}`);
  return stdout;
}
