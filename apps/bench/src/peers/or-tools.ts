/** Installs and loads `or-tools-wasm`. It takes 325 MB, so it is no dependency of the workspace. */
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { paths } from "../paths.js";

export const OR_TOOLS_VERSION = "0.9.1";

export interface Variable {
  not(): Variable;
}

/** The part of the library's `CpModel` that the models use. Its own types are not there until it is installed. */
export interface CpModel {
  newIntVar(least: number, most: number): Variable;
  newBoolVar(): Variable;
  newFixedSizeIntervalVar(start: Variable, size: number): object;
  addLinearConstraint(sum: object, least: number, most: number): { onlyEnforceIf(literal: Variable): void };
  addExactlyOne(literals: readonly Variable[]): void;
  addBoolOr(literals: readonly Variable[]): void;
  addNoOverlap(intervals: readonly object[]): void;
  addHint(variable: Variable, value: number): void;
  minimize(objective: Variable): void;
}

export interface CpSolver {
  solve(model: CpModel, parameters: object): Promise<unknown>;
  statusName(status: unknown): string;
  value(variable: Variable): number;
}

export interface OrTools {
  CpModel: new () => CpModel;
  CpSolver: new () => CpSolver;
  weightedSum(variables: readonly Variable[], weights: readonly number[]): object;
}

/** Written last, so it also marks a finished installation. */
const entry = join(paths.cpSat, `entry-${OR_TOOLS_VERSION}.mjs`);

export function installOrTools(): void {
  if (existsSync(entry)) return;
  console.error(`Installing or-tools-wasm ${OR_TOOLS_VERSION} (325 MB) in ${paths.cpSat}`);
  mkdirSync(paths.cpSat, { recursive: true });
  const manifest = { private: true, dependencies: { "or-tools-wasm": OR_TOOLS_VERSION } };
  writeFileSync(join(paths.cpSat, "package.json"), JSON.stringify(manifest));
  execSync("npm install --prefix . --ignore-scripts --no-audit --no-fund --loglevel error", {
    cwd: paths.cpSat,
    stdio: ["ignore", "ignore", "inherit"],
  });
  writeFileSync(entry, 'export * from "or-tools-wasm/cp-sat";\n');
}

export function loadOrTools(): Promise<OrTools> {
  return import(pathToFileURL(entry).href);
}
