import { type Figure, figureOfLog, logOfFigure, type Price, type Units } from "@filterplan/model";
import { showFigure } from "../figures.js";

const LONGEST_FRACTION = 15;

/** A value with its fraction, where that is short and says more: `2.1667 (13/6)`. */
export function showValue(price: Price, criterion: "period" | "latency"): string {
  const [shown, exact] = [showFigure(price[criterion]), price.exact?.[criterion]];
  const helps = exact?.includes("/") && exact.length <= LONGEST_FRACTION && Number(shown) !== price[criterion];
  return helps ? `${shown} (${exact})` : shown;
}

export function showThroughput(period: Figure): string {
  return period === 0 ? "unlimited" : showFigure(figureOfLog(-logOfFigure(period)));
}

/** The names of the three values, with their units where those are known. */
export function valueLabels(units: Units | undefined): Record<"period" | "throughput" | "latency", string> {
  const { time, item = "item" } = units ?? {};
  if (!time) return { period: "Period", throughput: "Throughput", latency: "Latency" };
  return {
    period: `Period (${time}/${item})`,
    throughput: `Throughput (${item}/${time})`,
    latency: `Latency (${time})`,
  };
}

/** A row each for the period, the throughput and the latency. */
export function valueRows(price: Price, units: Units | undefined): string[][] {
  const labels = valueLabels(units);
  return [
    [labels.period, showValue(price, "period")],
    [labels.throughput, showThroughput(price.period)],
    [labels.latency, showValue(price, "latency")],
  ];
}
