import type { TimedStage } from "@filterplan/model";
import { measureFor } from "../width.js";
import { arrange, type Point, type Size } from "./arrange.js";
import { BOTTLENECK, CRITICAL, edgesOf, INK, label, stageLines } from "./labels.js";
import { element, picture, rounded, text } from "./xml.js";

const MARGIN = 16;
const CAPTION_HEIGHT = 44;
const BOX_HEIGHT = 66;
/** A generous width of one column of text, in the title of a box and elsewhere. */
const COLUMN = { title: 8.6, other: 7 };
const KEY = "Blue: the critical path. Bars: utilisation.";

/** A plan as a picture, under a caption. */
export async function planSvg(stages: readonly TimedStage[], heading: string): Promise<string> {
  const caption = label(heading);
  const lines = stages.map(stageLines);
  const measure = await measureFor([caption, ...lines.flat()]);
  const boxes = lines.map(([title, ...rest]) => ({
    width: 24 + Math.max(measure(title) * COLUMN.title, ...rest.map((line) => measure(line) * COLUMN.other)),
    height: BOX_HEIGHT,
  }));
  const edges = edgesOf(stages);
  const { width, height, centres, routes } = arrange(boxes, edges);
  const inner = Math.max(width, measure(caption) * COLUMN.title, KEY.length * COLUMN.other);
  const graph = [
    ...edges.map(({ critical }, at) => arrow(routes[at], critical)),
    ...stages.map((stage, at) => box(stage, lines[at], centres[at], boxes[at])),
  ];
  const [x, top] = [MARGIN + inner / 2, MARGIN + CAPTION_HEIGHT];
  return picture(inner + 2 * MARGIN, top + height + MARGIN, caption, [
    text(caption, { class: "title", x, y: MARGIN + 12, fill: INK.text, "font-size": 14, "font-weight": 600 }),
    text(KEY, { x, y: MARGIN + 30 }),
    element("g", { transform: `translate(${rounded(x - width / 2)} ${top})` }, `\n${graph.join("\n")}\n`),
  ]);
}

function arrow(route: readonly Point[], critical: boolean): string {
  const at = ({ x, y }: Point): string => `${rounded(x)} ${rounded(y)}`;
  const [before, tip] = route.slice(-2);
  // Each bend is the control point of a curve that runs to the middle of the next stretch.
  const curves = route.slice(1, -1).map((bend, k) => {
    const next = route[k + 2];
    return `Q${at(bend)} ${at({ x: (bend.x + next.x) / 2, y: (bend.y + next.y) / 2 })}`;
  });
  const angle = rounded((Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI);
  const colour = critical ? CRITICAL : INK.line;
  return element(
    "g",
    { class: critical ? "edge critical" : "edge", stroke: colour, fill: colour, "stroke-width": critical ? 2 : 1.2 },
    element("path", { d: `M${at(route[0])}${curves.join("")}L${at(tip)}`, fill: "none" }) +
      element("polygon", { points: "-1,0 -8,-3 -8,3", transform: `translate(${at(tip)}) rotate(${angle})` }),
  );
}

function box(
  { bottleneck, utilisation }: TimedStage,
  lines: readonly string[],
  { x, y }: Point,
  { width, height }: Size,
): string {
  const { fill, stroke } = bottleneck ? BOTTLENECK : { fill: INK.box, stroke: INK.line };
  const [left, top] = [x - width / 2, y - height / 2];
  const bar = { x: left + 8, y: top + height - 9, height: 3, rx: 1.5 };
  const parts = [
    element("rect", {
      class: "box",
      x: left,
      y: top,
      width,
      height,
      rx: 6,
      fill,
      stroke,
      "stroke-width": bottleneck ? 2 : 1,
    }),
    text(lines[0], { class: "title", x, y: top + 19, fill: INK.text, "font-size": 13, "font-weight": 600 }),
    text(lines[1], { x, y: top + 35 }),
    text(lines[2], { x, y: top + 50 }),
    element("rect", { class: "track", ...bar, width: width - 16, fill: stroke, opacity: 0.3 }),
    element("rect", { class: "bar", ...bar, width: (width - 16) * utilisation, fill: bottleneck ? stroke : INK.soft }),
  ];
  return element("g", { class: bottleneck ? "stage bottleneck" : "stage" }, parts.join(""));
}
