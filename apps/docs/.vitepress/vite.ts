import { fileURLToPath } from "node:url";
import type { UserConfig } from "vitepress";

const packages = fileURLToPath(new URL("../../../packages", import.meta.url));

/** How the site is bundled. The packages resolve to their source, so the site needs none of them built. */
export const vite: UserConfig["vite"] = {
  resolve: { alias: [{ find: /^@filterplan\/([a-z]+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  // The dev server finds the dependencies of the worker at its start, and not one reload at a time.
  optimizeDeps: { entries: ["playground/**/*.{ts,vue}"] },
  // The packages use BigInt literals and class fields.
  esbuild: { target: "es2022" },
  build: { target: "es2022", chunkSizeWarningLimit: 2000 },
  // As a module, the worker can leave HiGHS unloaded until a program is solved.
  // Its imports from Node are never reached in a browser.
  worker: { format: "es", rollupOptions: { external: [/^node:/] } },
};
