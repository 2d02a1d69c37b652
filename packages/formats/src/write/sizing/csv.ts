import type { SizingCheck, SizingResult } from "@filterplan/model";
import { type Cell, writeCsv, writeNames, writeTeam } from "../csv.js";
import { planned, workersOf } from "./report.js";
import { Scales } from "./scales.js";

/** The first two are what `check` reads. From `status` on, they are the same in each row of an instance. */
const COLUMNS = [
  ...["stage", "workers", "servers", "uses", "volume", "utilisation", "bottleneck", "limit"],
  ...[
    "status",
    "gap",
    "throughput",
    "low",
    "high",
    "perSecond",
    "price",
    "pricePerMillion",
    "gain",
    "reason",
    "instance",
  ],
];

export function sizingRowsCsv(records: readonly Readonly<Record<string, Cell>>[], header = true): string {
  const rows = records.map((record) => COLUMNS.map((column) => record[column]));
  return writeCsv(header ? [COLUMNS, ...rows] : rows);
}

/** A row for each stage. With no plan, one row holds the reason. */
export function sizingCsv(answer: SizingResult | SizingCheck, instance: Cell, header?: boolean): string {
  const outcome =
    "valid" in answer
      ? { instance, status: answer.valid ? "valid" : "invalid", reason: answer.valid ? "" : answer.faults.join("; ") }
      : { instance, status: answer.status, reason: answer.plan ? "" : answer.reason };
  const sizing = planned(answer);
  if (!sizing) return sizingRowsCsv([outcome], header);
  const { plan, bottleneck, gap, throughput, price, sampling, baseline } = sizing;
  const scales = new Scales(sizing);
  const figures = {
    ...{ gap, throughput, price, low: sampling?.low, high: sampling?.high, gain: baseline?.gain },
    perSecond: scales.perSecond(throughput),
    pricePerMillion: scales.perMillion(sizing),
  };
  const records = plan.stages.map((stage, at) => ({
    stage: writeNames(stage.services),
    workers: workersOf(stage),
    servers: writeTeam(stage.workers.map(({ server, count }) => ({ id: server, count }))),
    uses: writeNames(Object.entries(stage.uses).map(([name, amount]) => `${name}=${amount}`)),
    volume: stage.volume,
    utilisation: stage.utilisation,
    bottleneck: at === bottleneck?.stage,
    limit: at === bottleneck?.stage ? (bottleneck.resource ?? (bottleneck.service && "maxWorkers")) : undefined,
    ...outcome,
    ...figures,
  }));
  return sizingRowsCsv(records, header);
}
