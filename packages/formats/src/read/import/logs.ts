/** The engines that print their figures: how to tell each one's text, and how to read it. */
import type { Report } from "../report.js";
import { dataJuicerLogOf, isDataJuicerLog } from "./data-juicer.js";
import { datatroveLogOf, isDatatroveLog } from "./datatrove-log.js";
import { Log } from "./log.js";
import { isRayStats, rayStatsOf } from "./ray.js";
import type { Measurements } from "./steps.js";

export type LogReader = (report: Report) => Measurements;

const ENGINES = [
  [isDatatroveLog, datatroveLogOf],
  [isDataJuicerLog, dataJuicerLogOf],
  [isRayStats, rayStatsOf],
] as const;

export function logReaderOf(text: string): LogReader | undefined {
  const log = new Log(text);
  const read = ENGINES.find(([isIts]) => isIts(log.text))?.[1];
  return read && ((report) => read(log, report));
}
