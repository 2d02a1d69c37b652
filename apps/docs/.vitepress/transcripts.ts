import type { MarkdownOptions } from "vitepress";

/** Marks the commands of a `console` block, and the lines that may wrap because they are no row of a table. */
export const transcripts: NonNullable<MarkdownOptions["codeTransformers"]>[number] = {
  line(node, number) {
    if (this.options.lang !== "console") return;
    const text = this.source.split("\n")[number - 1];
    if (text.startsWith("$ ")) this.addClassToHast(node, "command");
    if (!/\S {2}/.test(text)) this.addClassToHast(node, "wraps");
  },
};
