import { defineConfig } from "vitepress";
import { vite } from "./vite.js";

/** The path that the site is served under, such as `/filterplan/`. */
const base = process.env.DOCS_BASE ?? "/";

export default defineConfig({
  title: "filterplan",
  description: "Plans pipelines of filters, and proves how good the plans are",
  base,
  outDir: "dist",
  srcExclude: ["README.md", "CHANGELOG.md", "test/**"],
  head: [["link", { rel: "icon", type: "image/svg+xml", href: `${base}logo.svg` }]],
  markdown: { math: true },
  vite,
  themeConfig: {
    logo: { src: "/logo.svg", alt: "" },
    search: { provider: "local" },
    nav: [{ text: "Playground", link: "/playground" }],
  },
});
