/** From the editor's text to the model's instances. Text that is no value goes through as it is, for the model to quote. */
import { createInstance, InputError, type Instance, type Issue, type Sample, type Target } from "@filterplan/model";
import { amountsIn } from "./amounts.js";
import { splitNames } from "./names.js";
import type { Sheet } from "./sheet.js";
import { throughputOf } from "./throughput.js";

/** @throws InputError whose paths lead to the cells at fault. */
export function instanceOf(sheet: Sheet): Instance {
  const { name, note, units, services, servers, goal } = sheet;
  const issues: Issue[] = [];
  try {
    const instance = createInstance({
      ...{ name, note, units },
      services: services.map((row) => ({
        id: row.id,
        cost: row.cost,
        selectivity: row.selectivity,
        after: splitNames(row.after),
        uses: amountsIn(row, "uses"),
        costs: amountsIn(row, "costs"),
        minWorkers: countOf(row.minWorkers),
        maxWorkers: countOf(row.maxWorkers),
        fuse: flagOf(row.fuse),
      })),
      servers:
        servers.length === 0
          ? undefined
          : servers.map((row) => ({
              id: row.id,
              speed: filled(row.speed),
              count: countOf(row.count),
              price: filled(row.price),
              has: amountsIn(row, "has"),
            })),
      goal: { ...goal, maxPeriod: filled(goal.maxPeriod), maxLatency: filled(goal.maxLatency) },
      target: targetOf(sheet, issues),
      sample: sampleOf(sheet),
    });
    if (issues.length === 0) return instance;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    issues.push(...error.issues);
  }
  throw new InputError(issues);
}

function filled(cell = ""): string | undefined {
  return cell.trim() || undefined;
}

function countOf(cell = ""): number | undefined {
  return /^\s*\d+\s*$/.test(cell) ? Number(cell) : (filled(cell) as undefined);
}

function flagOf(cell = ""): boolean | undefined {
  if (/^\s*(yes|true)\s*$/i.test(cell)) return true;
  return /^\s*(no|false)\s*$/i.test(cell) ? false : (filled(cell) as undefined);
}

/** For `size` there is always one, since it lets there be fewer servers than services. */
function targetOf({ view, target: cells, units }: Sheet, issues: Issue[]): Target | undefined {
  let throughput: Target["throughput"];
  try {
    throughput = cells.throughput?.trim() ? throughputOf(cells.throughput, units) : undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    issues.push({ path: ["target", "throughput"], message: error.message });
  }
  const target = {
    throughput,
    budget: filled(cells.budget),
    fuse: flagOf(cells.fuse),
    reserve: amountsIn(cells, "reserve"),
  };
  return view === "size" || Object.values(target).some((value) => value !== undefined) ? target : undefined;
}

/** The sample under the ids that the services now have, and without those that are gone. */
function sampleOf({ sample, services }: Sheet): Sample | undefined {
  if (!sample) return undefined;
  const ids = new Map(services.map(({ sampledAs, id }) => [sampledAs, id]));
  const renamed = (names: readonly string[] = []): string[] => names.flatMap((name) => ids.get(name) ?? []);
  if (renamed(sample.services).length === 0) return undefined;
  return {
    services: renamed(sample.services),
    groups: sample.groups.map(({ count, droppedBy, effort }) => ({
      count,
      droppedBy: renamed(droppedBy),
      effort:
        effort &&
        Object.fromEntries(Object.entries(effort).flatMap(([name, value]) => renamed([name]).map((id) => [id, value]))),
    })),
  };
}
