import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Writes the licences of the libraries in a bundle, from esbuild's list of its inputs, and removes that list. */
export function writeNotices(metafile: string, target: string): void {
  const [bundle] = Object.values(JSON.parse(readFileSync(metafile, "utf8")).outputs).filter(
    (output): output is { inputs: object } => (output as { entryPoint?: string }).entryPoint === "src/main.ts",
  );
  const folders = Object.keys(bundle.inputs).flatMap(
    (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : ""}\n`;
  });
  writeFileSync(target, notices.join(`\n${"-".repeat(80)}\n\n`));
  rmSync(metafile);
}
