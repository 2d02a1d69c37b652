/** Builds the site into the given folder, with its real settings but no page other than the playground. */
import { join } from "node:path";
import { build } from "vitepress";

const [folder] = process.argv.slice(2);

await build(join(import.meta.dirname, "../.."), {
  outDir: join(folder, "dist"),
  onAfterConfigResolve(config) {
    config.pages = ["playground.md"];
    config.tempDir = join(folder, "temp");
  },
});
