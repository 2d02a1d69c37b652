import { BOTTLENECK, type Graph, INK } from "./labels.js";

/** Mermaid reads Markdown and HTML in a label, and takes any line with "direction TB" in it for a statement. */
const SYNTAX = /[!-+/:-@[-`{-~]|(?<![\p{L}\d])[-.]|[-.](?![\p{L}\d])|(?<=direction)\s/gu;
/** It finds maths, icons and two marks of its own even behind entity codes. An invisible word joiner breaks them up. */
const WITHIN_MARK = /(?<=\$)(?=\$)|(?<=:)(?=fa-)|(?<=¶)(?=ß)|(?<=ﬂ)(?=°)/g;

function escapeMermaid(text: string): string {
  return text.replace(WITHIN_MARK, "\u2060").replace(SYNTAX, (character) => `#${character.charCodeAt(0)};`);
}

/** A plan as a Mermaid flowchart. Nodes are numbered, so that a user's text stands only in labels. */
export function graphMermaid(graph: Graph): string {
  const nodes = graph.nodes.map(
    (node, at) => `n${at}["${node.lines.map(escapeMermaid).join("<br>")}"]${node.bottleneck ? ":::bottleneck" : ""}`,
  );
  const edges = graph.edges.map(
    ({ from, to, critical, dashed }) => `n${from} ${critical ? "==>" : dashed ? "-.->" : "-->"} n${to}`,
  );
  const style = `classDef bottleneck fill:${BOTTLENECK.fill},stroke:${BOTTLENECK.stroke},color:${INK.text}`;
  return `flowchart TB\n${[...nodes, ...edges, style].map((line) => `  ${line}\n`).join("")}`;
}
