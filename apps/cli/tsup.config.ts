import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { defineConfig } from "tsup";
import { writeNotices } from "./build/notices.js";
import { wrapBundle } from "./build/wrap.js";

/** Bundles all but `highs`, which must find its WebAssembly. It is CommonJS, which V8's code cache needs. */
export default defineConfig({
  entry: {
    filterplan: "src/launch.ts",
    main: "src/main.ts",
    "solve-worker": "src/solve-worker.ts",
    "experiment-worker": "src/experiment/worker.ts",
  },
  format: "cjs",
  target: "node20",
  clean: true,
  banner: { js: '"use strict"; const moduleUrl = require("node:url").pathToFileURL(__filename).href;' },
  define: { "import.meta.url": "moduleUrl" },
  metafile: true,
  minifyWhitespace: true,
  removeNodeProtocol: false,
  esbuildOptions(options) {
    options.supported = { "dynamic-import": false };
    options.lineLimit = 200;
  },
  async onSuccess() {
    writeNotices("dist/metafile-cjs.json", "dist/THIRD-PARTY-NOTICES.txt");
    wrapBundle("dist/main.cjs");
    rmSync("dist/main.cache", { force: true });
    execFileSync(process.execPath, ["dist/filterplan.cjs", "solve", "../../examples/section-3-1.json"]);
  },
});
