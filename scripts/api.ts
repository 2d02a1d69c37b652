import ts from "typescript";

/**
 * A package's built declarations, as `api/` records them. Given the record, it leaves out the algorithms that are not
 * on it yet: the contract tests hold those, and adding one breaks no promise.
 */
export function apiReport(declarations: string, record?: string): string {
  const printed = ts
    .createPrinter({ removeComments: true })
    .printFile(ts.createSourceFile("index.d.ts", declarations, ts.ScriptTarget.Latest));
  const added = new Set<string>();
  return printed
    .replace(/^ *private .*\n/gm, "")
    .replace(/^declare const (\w+): (?:Native|Program)Algorithm;\n/gm, (line, name) => {
      if (record === undefined || record.includes(`declare const ${name}:`)) return line;
      added.add(name);
      return "";
    })
    .replace(/^export \{ (.*) \};$/gm, (_, names: string) => {
      const kept = names.split(", ").filter((name) => !added.has(name));
      return `export {\n    ${kept.join(",\n    ")}\n};`;
    });
}
