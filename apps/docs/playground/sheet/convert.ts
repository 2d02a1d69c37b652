/** Between the editor's text and the model's instances. Only the model judges a value. */
import {
  createInstance,
  type GoalInput,
  type Instance,
  instanceDocument,
  type NumberInput,
  type PoolInput,
  writeNumber,
} from "@filterplan/model";
import { joinNames, splitNames } from "./names.js";
import type { GoalForm, ServerRow, Sheet } from "./sheet.js";

/** @throws InputError whose paths lead to the cells at fault. */
export function instanceOf({ services, servers, goal, ...labels }: Sheet): Instance {
  return createInstance({
    ...labels,
    services: services.map((row) => ({ ...row, after: splitNames(row.after) })),
    servers: servers.length === 0 ? undefined : servers.map((row) => ({ ...row, count: countOf(row.count) })),
    goal: { ...goal, maxPeriod: goal.maxPeriod.trim() || undefined, maxLatency: goal.maxLatency.trim() || undefined },
  });
}

/** Text that is not a count goes through as it is, so that the model's message quotes it. */
function countOf(cell: string): number | undefined {
  if (cell.trim() === "") return undefined;
  return /^\s*\d+\s*$/.test(cell) ? Number(cell) : (cell as unknown as number);
}

export function sheetOf(instance: Instance): Sheet {
  const { version: _version, services, servers, goal, ...labels } = instanceDocument(instance);
  return {
    ...labels,
    services: services.map(({ id, cost, selectivity, after = [] }) => ({
      id,
      cost: cellOf(cost),
      selectivity: cellOf(selectivity),
      after: joinNames(after),
    })),
    servers: servers ? serverRowsOf(instance.servers) : [],
    goal: goalFormOf(goal ?? {}),
  };
}

export function serverRowsOf(pools: readonly PoolInput[]): ServerRow[] {
  return pools.map(({ id, speed, count = 1 }) => ({ id, speed: cellOf(speed), count: `${count}` }));
}

export function goalFormOf({ minimize = "period", shape = "any", replicate = false, ...bounds }: GoalInput): GoalForm {
  const { maxPeriod = "", maxLatency = "" } = bounds;
  return { minimize, maxPeriod: cellOf(maxPeriod), maxLatency: cellOf(maxLatency), shape, replicate };
}

function cellOf(value: NumberInput): string {
  return `${typeof value === "object" ? writeNumber(value) : value}`;
}
