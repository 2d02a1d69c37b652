import type { TimedStage, Units } from "@filterplan/model";
import { showFigure, showPercent, showServers } from "../figures.js";
import { table } from "./table.js";

/** A longer list of predecessors is given by the numbers of their stages. */
const LONGEST_LIST = 32;

/** Increasing numbers, with runs joined: `#2, #4–7`. */
function ranges(numbers: readonly number[]): string {
  const runs: number[][] = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run?.at(-1) === number - 1) run.push(number);
    else runs.push([number]);
  }
  return runs.map((run) => (run.length === 1 ? `#${run[0]}` : `#${run[0]}–${run.at(-1)}`)).join(", ");
}

/** The table of a plan's stages. */
export function stagesTable(stages: readonly TimedStage[], units: Units | undefined): Promise<string> {
  const numberOf = new Map(stages.map(({ service }, at) => [service, at + 1]));
  const showAfter = (after: readonly string[]): string => {
    const names = after.join(", ") || "-";
    return after.length <= 1 || names.length <= LONGEST_LIST ? names : ranges(after.map((id) => numberOf.get(id) ?? 0));
  };
  const rows = stages.map(({ service, servers, after, volume, time, utilisation, bottleneck, critical }, at) => [
    `${at + 1}`,
    service,
    showServers(servers),
    showAfter(after),
    showFigure(volume, 4),
    showFigure(time),
    showPercent(utilisation),
    [critical && "critical", bottleneck && "bottleneck"].filter(Boolean).join(", "),
  ]);
  const time = units?.time ? `Time (${units.time})` : "Time";
  return table([["#", "Service", "Servers", "After", "Volume", time, "Utilisation", ""], ...rows], "rlllrrrl");
}
