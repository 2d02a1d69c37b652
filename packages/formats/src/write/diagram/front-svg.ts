import type { Front } from "@filterplan/model";
import { showFigure } from "../figures.js";
import { valueLabels } from "../text/values.js";
import { staircaseSvg } from "./staircase.js";

/** A front as a staircase of latency against period. */
export function frontSvg({ points, complete, units, name }: Front): string {
  const labels = valueLabels(units);
  return staircaseSvg({
    title: `${name ? `${name}: ` : ""}${complete ? "The whole front, proven" : "Incomplete front: the best found"}`,
    labels: { across: labels.period, up: labels.latency },
    points: points.map(({ period, latency }) => ({
      across: period,
      up: latency,
      tip: `period ${showFigure(period)}, latency ${showFigure(latency)}`,
    })),
    complete,
  });
}
