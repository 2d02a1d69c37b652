/** The most throughput at each price. */
import { type EvaluatedPlan, InputError, type PriceCurve } from "@filterplan/model";
import { printable } from "../../printable.js";
import { writeCsv, writeNames, writeTeam } from "../csv.js";
import { type OutputFormat, outputFormats, type WriteOptions } from "../documents.js";
import { showPercent } from "../figures.js";
import { checkFormat } from "../format.js";
import { writeJson } from "../json.js";
import { headline, noteSentence } from "../text/sentences.js";
import { paragraphs, table } from "../text/table.js";
import { machinesByPool, showPool, workersOf } from "./plan.js";
import { Scales, showAmount } from "./scales.js";

/**
 * Writes what `priceCurve` gave. In SVG, each point is a `circle` whose `data-point` is its index.
 * @throws {@link InputError} if a plot is asked of a curve with no points.
 */
export async function writePriceCurve(
  curve: PriceCurve,
  format: OutputFormat<"front"> = "text",
  options: WriteOptions = {},
): Promise<string> {
  checkFormat(format, outputFormats.front);
  if (!curve?.points) throw new InputError("expected the curve that priceCurve gave, once awaited");
  if (format === "json") return writeJson(curve, options.pretty);
  const scales = new Scales(curve);
  if (format === "csv") return curveCsv(curve, scales, options);
  if (format === "text") return curveText(curve, scales);
  if (curve.points.length === 0) throw new InputError(`there is no curve to draw: ${curve.reason}`);
  return (await import("../diagram/staircase.js")).staircaseSvg({
    title: headline(curve.name, "predicted throughput by price"),
    labels: { across: scales.priceLabel, up: `Throughput (${scales.rateUnit.label})` },
    points: curve.points.map(({ price, throughput, plan }) => ({
      across: price,
      up: throughput * scales.rateUnit.factor,
      tip: `${scales.throughput(throughput)} on ${showMachines(plan)}`,
    })),
    // Between two points there may be plans that the curve does not show.
    complete: false,
    fromZero: true,
  });
}

function showMachines(plan: EvaluatedPlan): string {
  return machinesByPool(plan).map(showPool).join(", ");
}

function curveCsv({ name, points }: PriceCurve, scales: Scales, { label, header = true }: WriteOptions): string {
  const titles = ["price", "throughput", "perSecond", "pricePerMillion", "gap", "machines", "workers", "instance"];
  const rows = points.map((point) => [
    point.price,
    point.throughput,
    scales.converted(point).perSecond,
    scales.perMillion(point),
    point.gap,
    writeTeam(machinesByPool(point.plan)),
    writeNames(point.plan.stages.map((stage) => `${workersOf(stage)}`)),
    name ?? label,
  ]);
  return writeCsv(header ? [titles, ...rows] : rows);
}

async function curveText({ name, note, points, reason }: PriceCurve, scales: Scales): Promise<string> {
  if (points.length === 0) return paragraphs(headline(name, `No curve: ${reason}.`));
  const hasMillion = scales.perMillion(points[0]) !== undefined;
  const titles = [scales.priceLabel, `Throughput (${scales.rateUnit.label})`, scales.millionLabel, "Gap", "On"];
  const rows = points.map((point) => [
    showAmount(point.price),
    scales.rate(point.throughput),
    showAmount(scales.perMillion(point) ?? 0),
    showPercent(point.gap),
    showMachines(point.plan),
  ]);
  const shown = [titles, ...rows].map((row) => (hasMillion ? row : row.toSpliced(2, 1)));
  return paragraphs(
    [name && printable(name), "The most throughput found at each price, as predicted."].filter(Boolean).join("\n"),
    await table(shown, hasMillion ? "rrrrl" : "rrrl"),
    noteSentence(note),
  );
}
