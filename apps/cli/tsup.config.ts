import { defineConfig } from "tsup";

/** One bundle, in chunks that load on need. Only `highs` stays outside, since it must find its WebAssembly. */
export default defineConfig({
  entry: {
    filterplan: "src/filterplan.ts",
    "solve-worker": "src/solve-worker.ts",
    "experiment-worker": "src/experiment/worker.ts",
  },
  format: "esm",
  target: "node20",
  clean: true,
  removeNodeProtocol: false,
  // Some of the bundled libraries are CommonJS, and require Node's own modules.
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
});
