import { defineConfig } from "tsup";

/** The packages are bundled from their source, as in the CLI, so that the benchmarks time the same code. */
export default defineConfig({
  entry: { bench: "src/bench.ts", worker: "src/run/worker.ts" },
  format: "esm",
  target: "node20",
  clean: true,
  removeNodeProtocol: false,
});
