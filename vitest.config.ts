import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  // Packages resolve to their source, so that one can be tested without building the others.
  resolve: { alias: [{ find: /^@filterplan\/([a-z]+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    maxWorkers: "100%",
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
