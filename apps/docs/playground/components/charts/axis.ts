import { showFigure } from "@filterplan/formats";
import { type Figure, logOfFigure } from "@filterplan/model";
import { scaleLinear } from "d3-scale";

/** A range wider than this factor is drawn in logarithms. */
const WIDEST_LINEAR = 30;
const MARGIN = 0.06;

/** Places run from 0 to 1. A figure outside the range sits at its end. */
export interface Axis {
  place(figure: Figure): number;
  readonly ticks: readonly { readonly place: number; readonly label: string }[];
  readonly isLogarithmic: boolean;
}

/** An axis that holds these figures, even those outside the range of a double. */
export function axisFor(figures: readonly Figure[], tickCount: number): Axis {
  const powers = figures.filter((figure) => figure !== 0).map(powerOf);
  const [least, most] = [Math.min(...powers), Math.max(...powers)];
  const isLinear = most - least < Math.log10(WIDEST_LINEAR) && least > -300 && most < 300;
  if (!isLinear) return logarithmicAxis(least, most, tickCount);
  const values = figures.length > 0 ? figures.map(Number) : [0];
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const margin = MARGIN * (high - low > 1e-9 * high ? high - low : high || 1);
  return linearAxis(Math.max(0, low - margin), high + margin, tickCount);
}

export function linearAxis(low: number, high: number, tickCount: number): Axis {
  const scale = scaleLinear().domain([low, high]).clamp(true);
  const ticks = scale.ticks(tickCount).map((value) => ({ place: scale(value), label: showFigure(value, 12) }));
  return { place: (figure) => scale(Number(figure)), ticks, isLogarithmic: false };
}

function logarithmicAxis(least: number, most: number, tickCount: number): Axis {
  // At least one whole power of ten is in range, to carry a tick.
  const margin = most - least < 1 ? 0.5 : MARGIN * (most - least);
  const scale = scaleLinear()
    .domain([least - margin, most + margin])
    .clamp(true);
  const powers = scale.ticks(tickCount).filter(Number.isInteger);
  const label = (power: number): string => (Math.abs(power) < 5 ? showFigure(10 ** power) : `1e${power}`);
  const ticks = powers.map((power) => ({ place: scale(power), label: label(power) }));
  return { place: (figure) => (figure === 0 ? 0 : scale(powerOf(figure))), ticks, isLogarithmic: true };
}

function powerOf(figure: Figure): number {
  return logOfFigure(figure) / Math.LN10;
}
