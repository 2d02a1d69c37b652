import {
  InputError,
  type ServerCount,
  type Sized,
  type SizingCheck,
  type SizingFigures,
  type SizingHeading,
  type SizingResult,
} from "@filterplan/model";
import { printable } from "../../printable.js";
import { showFigure, showPercent } from "../figures.js";
import { plain, Scales, showAmount } from "./scales.js";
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

/** A result or a check that has a plan. */
export type Planned = SizingHeading & SizingFigures & Partial<Sized>;

export function planned(answer: SizingResult | SizingCheck): Planned | undefined {
  if (answer?.kind !== "sizing")
    throw new InputError("expected what size gave, once awaited, or what checkSizing gave");
  return answer.plan && (answer as Planned);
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
  const written = baseline?.status === "optimal" ? "Written order" : "Written order, at best found";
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

export function workersOf({ workers }: SizingFigures["plan"]["stages"][number]): number {
  return workers.reduce((sum, { count }) => sum + count, 0);
}

/** How many machines of each pool a plan takes. */
export function machinesByPool({ machines }: SizingFigures["plan"]): ServerCount[] {
  const counts = new Map<string, number>();
  for (const { server, count } of machines) counts.set(server, (counts.get(server) ?? 0) + count);
  return Array.from(counts, ([id, count]) => ({ id, count }));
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

/** The resources that the plan's machines have, and for each pool how much of them. */
export function capacities({ plan, servers }: Planned): [names: string[], byPool: Map<string, Map<string, number>>] {
  const inUse = new Set(plan.machines.map(({ server }) => server));
  const byPool = new Map(
    servers
      .filter(({ id }) => inUse.has(id))
      .map(({ id, has }) => [
        id,
        new Map(Object.entries({ cpu: 1, ...has }).map(([name, amount]) => [name, plain(amount)])),
      ]),
  );
  const names = [...byPool.values()].flatMap((has) => [...has.keys()].filter((name) => has.get(name)));
  return [[...new Set(names)], byPool];
}

/** An amount by the name of its resource, which may be any text, such as `constructor`. */
export function amountIn(amounts: Readonly<Record<string, number>>, name: string): number {
  return Object.hasOwn(amounts, name) ? amounts[name] : 0;
}

/** The workers on one machine: `27 of #1, 4 of #2`. */
export function showFilling(workers: readonly number[]): string {
  return workers.flatMap((count, at) => (count > 0 ? `${showAmount(count)} of #${at + 1}` : [])).join(", ") || "none";
}

function machineRows(sizing: Planned): string[][] {
  const [names, byPool] = capacities(sizing);
  const rows = sizing.plan.machines.map(({ server, count, workers, used }) => [
    `${showAmount(count)} × ${server}`,
    showFilling(workers),
    ...names.map((name) => {
      const has = byPool.get(server)?.get(name);
      return has ? `${showAmount(amountIn(used, name))}/${showAmount(has)}` : "-";
    }),
  ]);
  return [["Machines", "Workers on each", ...names.map((name) => `${name} used`)], ...rows];
}
