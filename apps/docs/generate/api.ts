/** One page for each library: its README, and then its exports. */
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Application, type TypeDocOptions } from "typedoc";
import type { PluginOptions } from "typedoc-plugin-markdown";
import { packageNames } from "./packages.js";
import { mirror, ROOT, SITE } from "./repository.js";

const OPTIONS: TypeDocOptions & PluginOptions = {
  entryPoints: packageNames.map((name) => join(ROOT, "packages", name, "src/index.ts")),
  tsconfig: join(SITE, "generate/tsconfig.api.json"),
  plugin: ["typedoc-plugin-markdown"],
  router: "module",
  readme: "none",
  logLevel: "Warn",
  // Each package's own type check does this.
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  groupOrder: ["Functions", "Variables", "Classes", "*"],
  // Only the model has categories.
  categorizeByGroup: false,
  categoryOrder: ["For users", "*"],
  defaultCategory: "For authors of algorithms, and parts of the types above",
  hidePageHeader: true,
  hidePageTitle: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  sanitizeComments: true,
  parametersFormat: "table",
  interfacePropertiesFormat: "table",
  classPropertiesFormat: "table",
  typeAliasPropertiesFormat: "table",
  typeDeclarationFormat: "table",
  tableColumnSettings: {
    hideDefaults: true,
    hideInherited: true,
    hideModifiers: true,
    hideOverrides: true,
    hideSources: true,
  },
};

export async function apiPages(): Promise<Record<string, string>> {
  const out = mkdtempSync(join(tmpdir(), "filterplan-api-"));
  try {
    const typedoc = await Application.bootstrapWithPlugins({ ...OPTIONS, out });
    const project = await typedoc.convert();
    if (!project?.children) throw new Error("TypeDoc could not read the packages");
    for (const module of project.children) module.name = module.name.replace(/\/src$/, "");
    await typedoc.generateOutputs(project);
    const pageOf = (name: string): string =>
      `${mirror(`packages/${name}/README.md`)}\n${readFileSync(join(out, `${name}.md`), "utf8")}`;
    return Object.fromEntries(packageNames.map((name) => [name, pageOf(name)]));
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}
