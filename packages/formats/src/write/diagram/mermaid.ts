import type { TimedStage } from "@filterplan/model";
import { BOTTLENECK, edgesOf, INK, stageLines } from "./labels.js";

/**
 * Mermaid reads Markdown, HTML, icons and maths in a label, so all ASCII punctuation becomes an entity code.
 * It also takes any line with "direction TB" in it for a statement, and ¶ and ° for marks of its own.
 */
function escapeMermaid(text: string): string {
  const code = (character: string): string => `#${character.charCodeAt(0)};`;
  return text.replace(/[!-+/:-@[-`{-~¶°]|(?<![\p{L}\d])[-.]|[-.](?![\p{L}\d])|(?<=direction)\s/gu, code);
}

/** A plan as a Mermaid flowchart. Nodes are numbered, so that a user's text stands only in labels. */
export function planMermaid(stages: readonly TimedStage[]): string {
  const nodes = stages.map(
    (stage, at) =>
      `n${at}["${stageLines(stage).map(escapeMermaid).join("<br>")}"]${stage.bottleneck ? ":::bottleneck" : ""}`,
  );
  const edges = edgesOf(stages).map(({ from, to, critical }) => `n${from} ${critical ? "==>" : "-->"} n${to}`);
  const style = `classDef bottleneck fill:${BOTTLENECK.fill},stroke:${BOTTLENECK.stroke},color:${INK.text}`;
  return `flowchart TB\n${[...nodes, ...edges, style].map((line) => `  ${line}\n`).join("")}`;
}
