import { defineConfig } from "tsup";

/** The build of every library: one ES module with its declarations. */
export default defineConfig({
  entry: ["src/index.ts"],
  format: "esm",
  target: "es2023",
  platform: "neutral",
  dts: true,
  clean: true,
});
