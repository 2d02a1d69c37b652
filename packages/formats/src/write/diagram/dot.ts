import { BOTTLENECK, CRITICAL, type Graph, INK } from "./labels.js";

/** Graphviz reads backslash escapes and HTML entities in a quoted label. */
function escapeDot(text: string): string {
  return text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");
}

/** A plan for Graphviz. Nodes are numbered, so that a user's text stands only in labels. */
export function graphDot(graph: Graph): string {
  const nodes = graph.nodes.map((node, at) => {
    const mark = node.bottleneck ? `, fillcolor="${BOTTLENECK.fill}", color="${BOTTLENECK.stroke}", penwidth=2` : "";
    return `n${at} [label="${node.lines.map(escapeDot).join("\\n")}"${mark}]`;
  });
  const edges = graph.edges.map(
    ({ from, to, critical, dashed }) =>
      `n${from} -> n${to}${critical ? ` [color="${CRITICAL}", penwidth=2]` : dashed ? " [style=dashed]" : ""}`,
  );
  const lines = [
    `node [shape=box, style="rounded,filled", fillcolor="${INK.box}", color="${INK.line}", fontname="Helvetica"]`,
    `edge [color="${INK.line}"]`,
    ...nodes,
    ...edges,
  ];
  return `digraph plan {\n${lines.map((line) => `  ${line};\n`).join("")}}\n`;
}
