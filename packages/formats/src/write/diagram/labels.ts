import type { TimedStage } from "@filterplan/model";
import { printable } from "../../printable.js";
import { showFigure, showServers } from "../figures.js";

/** The colours of all diagrams. */
export const INK = { text: "#1f2933", soft: "#52606d", line: "#9aa5b1", paper: "#ffffff", box: "#f5f7fa" };
export const BOTTLENECK = { fill: "#fde8e4", stroke: "#c2410c" };
export const CRITICAL = "#1d4ed8";

const LONGEST_LINE = 200;

/** A user's text as one line of a diagram. */
export function label(text: string): string {
  const characters = [...printable(text)];
  return characters.length > LONGEST_LINE ? `${characters.slice(0, LONGEST_LINE).join("")}…` : characters.join("");
}

/** The three lines of a stage's box. They are not yet escaped for any format. */
export function stageLines({ service, servers, time, bottleneck }: TimedStage): string[] {
  return [service, showServers(servers), `time ${showFigure(time, 4)}${bottleneck ? ", bottleneck" : ""}`].map(label);
}

/** An edge between two nodes, by their places. */
export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly critical: boolean;
  readonly dashed?: boolean;
}

/** What DOT and Mermaid draw. */
export interface Graph {
  readonly nodes: readonly { readonly lines: readonly string[]; readonly bottleneck: boolean }[];
  readonly edges: readonly Edge[];
}

export function planGraph(stages: readonly TimedStage[]): Graph {
  const nodes = stages.map((stage) => ({ lines: stageLines(stage), bottleneck: stage.bottleneck }));
  return { nodes, edges: edgesOf(stages) };
}

export function edgesOf(stages: readonly TimedStage[]): Edge[] {
  const place = new Map(stages.map(({ service }, at) => [service, at]));
  return stages.flatMap(({ after, critical }, to) =>
    after.map((id) => {
      const from = place.get(id) as number;
      return { from, to, critical: critical && stages[from].critical };
    }),
  );
}
