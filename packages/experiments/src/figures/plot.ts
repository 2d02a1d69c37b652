import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom/worker";
import { OPTIMUM } from "../campaign/summarize.js";
import type { Chart, Point } from "./figure.js";

const WIDTH = 960;
const HEADER_HEIGHT = 104;
const PANEL_HEIGHT = 340;
const LEGEND_COLUMNS = 4;
const MARGIN = 20;
const INK = "#1b1e23";
const FONT_SIZE = 13;
/** Above this many sizes, a symbol on every point would hide the curves. */
const MOST_SYMBOLS = 20;

/** Okabe and Ito's palette, which colour-blind readers can tell apart. */
const COLORS = ["#0072b2", "#e69f00", "#56b4e9", "#009e73", "#d55e00", "#999999", "#cc79a7"];
const SYMBOLS = ["circle", "square", "triangle", "diamond", "cross", "wye", "star"] as const;

/** Plot draws into a DOM. One of our own gives the same text in Node, a worker and a page. */
const { document } = parseHTML("<html></html>");

/** The figures as one SVG document, on a white ground so that it reads on any page. */
export function plotFigures(figures: readonly Chart[]): string {
  const figureHeight = HEADER_HEIGHT + PANEL_HEIGHT + MARGIN;
  const parts = figures.flatMap((figure, row) => {
    const width = (WIDTH - 2 * MARGIN) / figure.panels.length;
    const top = row * figureHeight;
    const panels = figure.panels.map((points, column) =>
      place(panel(figure, points, width), MARGIN + column * width, top + HEADER_HEIGHT),
    );
    return [place(header(figure), 0, top), ...panels];
  });
  const height = figures.length * figureHeight;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" color="${INK}">`,
    `<rect width="${WIDTH}" height="${height}" fill="white"/>`,
    ...parts,
    "</svg>\n",
  ].join("\n");
}

function place(plot: Element, x: number, y: number): string {
  // Plot's style sheet makes a plot fit a web page; here the size is fixed.
  plot.querySelector("style")?.remove();
  plot.setAttribute("font-size", String(FONT_SIZE));
  plot.setAttribute("font-family", "system-ui, Helvetica, Arial, sans-serif");
  const shortened = plot.outerHTML.replace(/(?<=[ML,(]\d+\.\d)\d+/g, "");
  return `<g transform="translate(${x},${y})">${shortened}</g>`;
}

function scales({ algorithms }: Chart): Pick<Plot.PlotOptions, "color" | "symbol"> {
  const others = algorithms.filter((name) => name !== OPTIMUM);
  const domain = [...others, OPTIMUM];
  return {
    color: { domain, range: [...others.map((_, index) => COLORS[index % COLORS.length]), INK] },
    symbol: { domain, range: [...others.map((_, index) => SYMBOLS[index % SYMBOLS.length]), "times"] },
  };
}

/** The title and the legend. Plot's own legends are HTML, which an SVG file cannot hold. */
function header(figure: Chart): Element {
  const entries = figure.algorithms.map((algorithm, index) => ({
    algorithm,
    x: MARGIN + 6 + (index % LEGEND_COLUMNS) * ((WIDTH - 2 * MARGIN) / LEGEND_COLUMNS),
    y: 68 + Math.floor(index / LEGEND_COLUMNS) * 16,
  }));
  const left = { x: MARGIN, textAnchor: "start" } as const;
  return Plot.plot({
    document,
    width: WIDTH,
    height: HEADER_HEIGHT,
    x: { type: "identity", axis: null },
    y: { type: "identity", axis: null },
    ...scales(figure),
    marks: [
      Plot.text([figure.title], { ...left, y: 20, fontSize: 17, fontWeight: "bold" }),
      Plot.text([figure.subtitle], { ...left, y: 42 }),
      Plot.dot(entries, { x: "x", y: "y", stroke: "algorithm", symbol: "algorithm", r: 4, strokeWidth: 2 }),
      Plot.text(entries, { x: "x", y: "y", text: "algorithm", dx: 12, textAnchor: "start" }),
    ],
  });
}

function panel(figure: Chart, points: readonly Point[], width: number): Element {
  const sizes = [...new Set(points.map((point) => point.n))];
  const marked = sizes.length <= MOST_SYMBOLS ? points : points.filter((point) => point.n % 10 === 0);
  const optimum = points.filter((point) => point.algorithm === OPTIMUM);
  const others = points.filter((point) => point.algorithm !== OPTIMUM);
  const curve = { x: "n", y: "value", z: "algorithm", stroke: "algorithm" };
  return Plot.plot({
    document,
    width,
    height: PANEL_HEIGHT,
    marginLeft: 52,
    marginRight: 24,
    marginTop: 30,
    marginBottom: 44,
    x: { label: "services, n", inset: 8, tickFormat: "d", ticks: wholeTicks(sizes) },
    y: { label: figure.quantity, type: "log", grid: true, inset: 8, ...logTicks(points) },
    ...scales(figure),
    marks: [
      Plot.line(others, curve),
      // Dashed and on top, because the best heuristics lie under it.
      Plot.line(optimum, { ...curve, strokeDasharray: "4 4" }),
      Plot.dot(marked, { ...curve, symbol: "algorithm", r: 3.5 }),
    ],
  });
}

/** The sizes themselves when they span so little that Plot would put ticks between integers. */
function wholeTicks(sizes: readonly number[]): readonly number[] | number {
  return Math.max(...sizes) - Math.min(...sizes) <= 10 ? sizes : 8;
}

/** 1, 2 and 5 times the powers of ten, or the powers alone when there are many. A narrow range is left to Plot. */
function logTicks(points: readonly Point[]): Pick<Plot.ScaleOptions, "ticks" | "tickFormat"> {
  const logs = points.map((point) => Math.log10(point.value));
  const [least, greatest] = [Math.min(...logs), Math.max(...logs)];
  const steps = greatest - least > 3.5 ? [1] : [1, 2, 5];
  const ticks: number[] = [];
  for (let power = Math.floor(least); power <= greatest; power++) {
    ticks.push(...steps.map((step) => Number(`${step}e${power}`)));
  }
  const within = ticks.filter((tick) => Math.log10(tick) >= least && Math.log10(tick) <= greatest);
  return within.length >= 2 ? { ticks: within, tickFormat: String } : { tickFormat: "~f" };
}
