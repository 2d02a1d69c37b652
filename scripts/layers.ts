/** Finds imports that go against the layers, or that a package does not declare. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";

const ALGORITHMS = ["homogeneous", "ilp", "heuristics", "exact", "replication"];

/** The packages that each one may import. Apps may import any. */
const MAY_IMPORT: Readonly<Record<string, readonly string[]>> = {
  model: [],
  homogeneous: ["model"],
  reductions: ["model"],
  ilp: ["model"],
  formats: ["model"],
  run: ["model"],
  testkit: ["model"],
  heuristics: ["model", "homogeneous"],
  exact: ["model", "homogeneous"],
  replication: ["model", "homogeneous", "heuristics", "exact"],
  sizing: ["model", "ilp"],
  planner: ["model", ...ALGORITHMS, "sizing"],
  experiments: ["model", ...ALGORITHMS, "reductions", "formats", "sizing", "planner"],
};

/** Every breach in the libraries under `root`, one line each. */
export function findBreaches(root: string): string[] {
  return readdirSync(join(root, "packages")).flatMap((name) => {
    const folder = join(root, "packages", name);
    if (!existsSync(join(folder, "package.json"))) return [];
    if (!Object.hasOwn(MAY_IMPORT, name)) return [`packages/${name} has no layer; give it one in scripts/layers.ts`];
    const declared = Object.keys(JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).dependencies ?? {});
    const source = join(folder, "src");
    const files = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
    const inManifest = declared.map((target) => [join(folder, "package.json"), target, whyNot(name, target, declared)]);
    const inSource = files
      .map((file) => join(source, file))
      .flatMap((file) =>
        ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.map(({ fileName: target }) => {
          if (!target.startsWith(".")) return [file, target, whyNot(name, target, declared)];
          const leaves = relative(source, resolve(dirname(file), target)).startsWith("..");
          return [file, target, leaves ? "a relative import must stay in its package's source" : ""];
        }),
      );
    return [...inManifest, ...inSource]
      .filter(([, , why]) => why)
      .map(([file, target, why]) => `${relative(root, file)} imports ${target}: ${why}`);
  });
}

/** Why a package may not import a target, or "" if it may. */
function whyNot(name: string, target: string, declared: readonly string[]): string {
  if (isBuiltin(target)) return "libraries run in a browser too";
  const [first, second, ...rest] = target.split("/");
  if (first === "@filterplan") {
    if (!MAY_IMPORT[name].includes(second))
      return `${name} may import only: ${MAY_IMPORT[name].join(", ") || "none of ours"}`;
    if (rest.length > 0) return "only a package's index may be imported";
  }
  if (first === "highs" && name !== "ilp") return "only ilp calls the solver";
  return declared.includes(first.startsWith("@") ? `${first}/${second}` : first)
    ? ""
    : "it is not among the dependencies";
}
