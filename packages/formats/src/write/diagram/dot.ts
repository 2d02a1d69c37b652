import type { TimedStage } from "@filterplan/model";
import { BOTTLENECK, CRITICAL, edgesOf, INK, stageLines } from "./labels.js";

/** Graphviz reads backslash escapes and HTML entities in a quoted label. */
function escapeDot(text: string): string {
  return text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");
}

/** A plan for Graphviz. Nodes are numbered, so that a user's text stands only in labels. */
export function planDot(stages: readonly TimedStage[]): string {
  const nodes = stages.map((stage, at) => {
    const mark = stage.bottleneck ? `, fillcolor="${BOTTLENECK.fill}", color="${BOTTLENECK.stroke}", penwidth=2` : "";
    return `n${at} [label="${stageLines(stage).map(escapeDot).join("\\n")}"${mark}]`;
  });
  const edges = edgesOf(stages).map(
    ({ from, to, critical }) => `n${from} -> n${to}${critical ? ` [color="${CRITICAL}", penwidth=2]` : ""}`,
  );
  const lines = [
    `node [shape=box, style="rounded,filled", fillcolor="${INK.box}", color="${INK.line}", fontname="Helvetica"]`,
    `edge [color="${INK.line}"]`,
    ...nodes,
    ...edges,
  ];
  return `digraph plan {\n${lines.map((line) => `  ${line};\n`).join("")}}\n`;
}
