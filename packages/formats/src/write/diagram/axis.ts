import { type Figure, figureOfLog, logOfFigure } from "@filterplan/model";
import { nice, ticks } from "d3-array";
import { showFigure } from "../figures.js";

/** Where values fall along an axis, from 0 to 1. */
export interface Axis {
  readonly places: readonly number[];
  readonly marks: readonly { readonly place: number; readonly label: string }[];
  readonly isLogarithmic: boolean;
}

const TICKS = 5;
/** Values that span more than this factor get a logarithmic axis. */
const WIDEST_LINEAR = 200;

/** An axis from 0 is linear however far its values spread, as far as doubles go. */
export function axisFor(figures: readonly Figure[], fromZero = false): Axis {
  const logs = figures.map((figure) => logOfFigure(figure) / Math.LN10);
  const positive = logs.filter(Number.isFinite);
  const [least, most] = [Math.min(...positive), Math.max(...positive)];
  const isLogarithmic = Math.max(-least, most) > 290 || (!fromZero && most - least > Math.log10(WIDEST_LINEAR));
  // A logarithmic axis has no place for 0, so it stands at the axis's start.
  const values = isLogarithmic ? logs.map((log) => Math.max(log, least - 1)) : figures.map(Number);
  const [low, high] = [fromZero && !isLogarithmic ? 0 : Math.min(...values), Math.max(...values)];
  const margin = Math.max((high - low) * 0.04, high - low > Math.abs(high) * 1e-9 ? 0 : Math.abs(high) * 0.1 || 1);
  const [start, end] = nice(isLogarithmic ? low - margin : Math.max(0, low - margin), high + margin, TICKS);
  const placeOf = (value: number): number => (value - start) / (end - start);
  const marks = ticks(start, end, TICKS).map((tick) => ({
    place: placeOf(tick),
    label: isLogarithmic ? showFigure(figureOfLog(tick * Math.LN10), 2) : showFigure(tick, 10),
  }));
  return { places: values.map(placeOf), marks, isLogarithmic };
}
