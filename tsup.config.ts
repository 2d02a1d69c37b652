import { defineConfig } from "tsup";

/** The build of every library: one ES module with its declarations. */
export default defineConfig({
  entry: ["src/index.ts"],
  format: "esm",
  target: "es2023",
  platform: "neutral",
  // Types are checked by `pnpm typecheck`. Here the packages below are read from their builds, which is quicker.
  dts: { compilerOptions: { noCheck: true, paths: {} } },
  clean: true,
});
