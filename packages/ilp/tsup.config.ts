import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { defineConfig } from "tsup";
import library from "../../tsup.config.js";

/**
 * The loader of HiGHS imports Node's own modules, at which a bundler for browsers can stop. So the build for browsers
 * holds a copy without them. It must match the WebAssembly, which is why `highs` is pinned to one version.
 */
async function buildForBrowsers(): Promise<void> {
  const licence = readFileSync("node_modules/highs/LICENSE", "utf8");
  await build({
    entryPoints: ["src/index.ts"],
    outdir: "dist/browser",
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2023",
    minifySyntax: true,
    tsconfigRaw: {},
    external: ["@filterplan/*"],
    define: { FOR_BROWSERS: "true", "import.meta.url": "globalThis.location.href" },
    plugins: [
      {
        name: "highs-without-node",
        setup({ onLoad }) {
          onLoad({ filter: /highs\.mjs$/ }, ({ path }) => ({
            contents: `/*! highs\n${licence}*/${readFileSync(path, "utf8").replace(/(import|require)\("node:\w+"\)/g, "{}")}`,
          }));
        },
      },
    ],
  });
}

export default defineConfig({ ...library, onSuccess: buildForBrowsers });
