import type { SizingCheck, SizingResult } from "@filterplan/model";
import { printable } from "../../printable.js";
import { showFigure, showPercent } from "../figures.js";
import { amountIn, capacities, type Planned, planned, showFilling, showPool, workersOf } from "./plan.js";
import { Scales, showAmount } from "./scales.js";
import { remarks, showUses, verdict } from "./sentences.js";

/** Cells of text. The first row has the titles. */
type Rows = readonly (readonly string[])[];

/** The report of a sizing in parts, for a page to lay out. It is plain text, with no markup and no flag. */
export interface SizingReport {
  /** Whether the plan is proven best, or valid, or why there is none: a line each. */
  readonly verdict: readonly string[];
  /** The throughput and the price, beside those of the written order. With no plan, the three tables are empty. */
  readonly figures: Rows;
  readonly stages: Rows;
  /** A row for each group of machines that are filled alike. */
  readonly machines: Rows;
  /** What limits the plan, what one more machine would add, and how far to trust the figures. */
  readonly remarks: readonly string[];
}

/** Puts what `size` or `checkSizing` gave into words and tables. */
export function describeSizing(answer: SizingResult | SizingCheck): SizingReport {
  const [sizing, scales] = [planned(answer), new Scales(answer)];
  const rowsOf = (make: (sizing: Planned, scales: Scales) => string[][]): Rows =>
    sizing ? make(sizing, scales).map((row) => row.map(printable)) : [];
  return {
    verdict: verdict(answer, scales).map(printable),
    figures: rowsOf(figureRows),
    stages: rowsOf(stageRows),
    machines: rowsOf(machineRows),
    remarks: sizing ? remarks(sizing, scales).map(printable) : [],
  };
}

function figureRows(sizing: Planned, scales: Scales): string[][] {
  const { baseline, target } = sizing;
  const plans = baseline?.price === undefined ? [sizing] : [sizing, baseline];
  const gain = baseline?.gain === undefined ? "" : `${showFigure(baseline.gain, 3)}×`;
  const row = (label: string, values: readonly (number | undefined)[], isObjective = false): string[] => [
    label,
    ...values.map((value) => showAmount(value ?? Infinity)),
    ...(plans.length > 1 ? [isObjective ? gain : ""] : []),
  ];
  const written = baseline?.status === "optimal" ? "Written order" : "Written order, best found";
  const perMillion = plans.map((plan) => scales.perMillion(plan));
  return [
    ["Predicted", "This plan", ...(plans.length > 1 ? [written, "Gain"] : [])],
    ...scales.rateUnits.map((unit) =>
      row(
        `Throughput (${unit.label})`,
        plans.map(({ throughput }) => throughput && throughput * unit.factor),
        unit === scales.rateUnit && target.throughput === undefined,
      ),
    ),
    row(
      scales.priceLabel,
      plans.map(({ price }) => price),
      target.throughput !== undefined,
    ),
    ...(perMillion.includes(undefined) ? [] : [row(scales.millionLabel, perMillion)]),
  ];
}

function stageRows({ plan, bottleneck }: Planned): string[][] {
  const rows = plan.stages.map((stage, at) => [
    `#${at + 1}`,
    stage.services.join(", "),
    showAmount(workersOf(stage)),
    showUses(stage.uses) || "nothing",
    showFigure(stage.volume, 3),
    showPercent(stage.utilisation),
    at === bottleneck?.stage ? "bottleneck" : "",
  ]);
  return [["Stage", "Services", "Workers", "Each holds", "Volume", "Utilisation", ""], ...rows];
}

function machineRows(sizing: Planned): string[][] {
  const [names, byPool] = capacities(sizing);
  const rows = sizing.plan.machines.map(({ server, count, workers, used }) => [
    showPool({ id: server, count }),
    showFilling(workers),
    ...names.map((name) => {
      const has = byPool.get(server)?.get(name);
      return has ? `${showAmount(amountIn(used, name))}/${showAmount(has)}` : "-";
    }),
  ]);
  return [["Machines", "Workers on each", ...names.map((name) => `${name} used`)], ...rows];
}
