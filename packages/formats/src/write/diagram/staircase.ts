import type { Figure } from "@filterplan/model";
import { type Axis, axisFor } from "./axis.js";
import { CRITICAL, INK, label } from "./labels.js";
import { element, escapeXml, picture, rounded, text } from "./xml.js";

const SIZE = { width: 640, height: 420 };
const PLOT = { left: 84, right: 608, top: 48, bottom: 364 };

/** A trade-off between two values. */
export interface Staircase {
  readonly title: string;
  readonly labels: { readonly across: string; readonly up: string };
  /** From left to right. */
  readonly points: readonly { readonly across: Figure; readonly up: Figure; readonly tip: string }[];
  /** Whether it is proven. Otherwise its line is dashed. */
  readonly complete: boolean;
  /** Whether both axes start at 0, so that the slope to a point is its ratio. */
  readonly fromZero?: boolean;
}

/** Each point is a `circle` whose `data-point` is its index. */
export function staircaseSvg({ title: heading, labels, points, complete, fromZero }: Staircase): string {
  const [across, up] = [points.map((point) => point.across), points.map((point) => point.up)].map((values) =>
    axisFor(values, fromZero),
  );
  const x = (place: number): number => PLOT.left + place * (PLOT.right - PLOT.left);
  const y = (place: number): number => PLOT.bottom - place * (PLOT.bottom - PLOT.top);
  const centres = points.map((_, at) => ({ cx: rounded(x(across.places[at])), cy: rounded(y(up.places[at])) }));
  const stairs = centres.map(({ cx, cy }, at) => (at === 0 ? `M${cx} ${cy}` : `H${cx}V${cy}`)).join("");
  const grid = { class: "grid", stroke: INK.line, opacity: 0.4 };
  const title = label(heading);
  const axisTitle = (what: string, axis: Axis): string => label(what) + (axis.isLogarithmic ? ", logarithmic" : "");
  return picture(SIZE.width, SIZE.height, title, [
    text(title, { class: "title", x: SIZE.width / 2, y: 26, fill: INK.text, "font-size": 14, "font-weight": 600 }),
    ...across.marks.flatMap((mark) => [
      element("line", { ...grid, x1: x(mark.place), x2: x(mark.place), y1: PLOT.top, y2: PLOT.bottom }),
      text(mark.label, { x: x(mark.place), y: PLOT.bottom + 18 }),
    ]),
    ...up.marks.flatMap((mark) => [
      element("line", { ...grid, x1: PLOT.left, x2: PLOT.right, y1: y(mark.place), y2: y(mark.place) }),
      text(mark.label, { x: PLOT.left - 8, y: y(mark.place) + 4, "text-anchor": "end" }),
    ]),
    text(axisTitle(labels.across, across), { x: x(0.5), y: SIZE.height - 14 }),
    text(axisTitle(labels.up, up), { transform: `translate(18 ${y(0.5)}) rotate(-90)` }),
    element("path", {
      class: "front",
      d: `${stairs}H${PLOT.right}`,
      fill: "none",
      stroke: CRITICAL,
      "stroke-width": 1.5,
      "stroke-dasharray": complete ? undefined : "5 4",
    }),
    ...points.map((point, at) => {
      const tip = element("title", {}, escapeXml(label(point.tip)));
      return element("circle", { class: "point", "data-point": at, ...centres[at], r: 4.5, fill: CRITICAL }, tip);
    }),
  ]);
}
