/**
 * Data-Juicer's log. Each operator runs over the whole dataset, and then logs its elapsed time and what is left:
 *
 *     [2/3] OP [words_num_filter] Done in 1.234s. Left 19 samples.
 *
 * Only its progress bars, where the log has them, show its processes and the samples that it started with:
 *
 *     words_num_filter_compute_stats (num_proc=4): 100%|##########| 280/280 [00:01<00:00, 245.00 examples/s]
 */
import { parseNumber, quote } from "@filterplan/model";
import type { Report } from "../read/report.js";
import { list } from "../read/words.js";
import { type Log, loose, squeezed } from "./log.js";
import { distinct, type Measurements, type Step } from "./steps.js";

const DONE = new RegExp(
  String.raw`(?:\[(\d+)/(\d+)\]\s*)?O\s?[Pp]\s*\[([^[\]]{1,1000})\]\s*${loose("Done in")}([\d.\s]{1,30})\(?s\)?\s*\.\s*${loose("Left")}([\d\s]{1,30})s`,
  "g",
);
const BAR = /^(\w+?)(?: \(num_proc=(\d{1,6})\))?: +\d+%\|[^|\n]*\| *\d+\/(\d{1,30}) /;

export function isDataJuicerLog(text: string): boolean {
  return text.search(DONE) >= 0;
}

export function dataJuicerLogOf(log: Log, report: Report): Measurements {
  const all = [...log.text.matchAll(DONE)];
  const start = all.findLastIndex((line, at) => at === 0 || Number(line[1]) <= Number(all[at - 1][1]));
  const lines = all.slice(start);
  if (start > 0) report.warn(log.place(lines[0].index), "the log has several runs; reading the last");
  const planned = Number(lines[0][2]);
  if (lines.length < planned) report.warn({}, `the log has ${lines.length} of the run's ${planned} operators`);

  const names = lines.map((line) => squeezed(line[3]));
  const ids = distinct(names);
  const elapsed: string[] = [];
  const steps = lines.map(({ 4: time, 5: left, index }, at): Step => {
    const place = log.place(index);
    const before = log.text.slice(all[start + at - 1]?.index ?? 0, index).split(`${names[at]}_`);
    const bars = before
      .slice(1)
      .flatMap((text) => [BAR.exec(text.slice(0, 300)) ?? []])
      .filter((bar) => bar.length > 0);
    const [seconds, itemsOut] = [time, left].map((text) => squeezed(text));
    if (!/^\d+(\.\d+)?$/.test(seconds) || itemsOut === "")
      report.fail(place, `cannot read the figures of ${quote(ids[at])}`);
    if (bars.length === 0) elapsed.push(ids[at]);
    const isUncounted = at === 0 && bars.length === 0;
    if (isUncounted)
      report.warn(place, `the log does not say how many samples ${quote(ids[0])} saw, so it is taken to drop none`);
    return {
      id: ids[at],
      place,
      itemsIn: at === 0 ? parseNumber(bars[0]?.[3] ?? itemsOut) : undefined,
      itemsOut: parseNumber(itemsOut),
      seconds: parseNumber(seconds).mul(Number(bars[0]?.[2] ?? 1)),
      stays: isUncounted || !/_filter$|^OpFusion:/.test(names[at]),
    };
  });
  const unknown = elapsed.length > 0 ? `. None is shown for ${list(elapsed)}, so there a worker is the whole run` : "";
  report.warn({}, `Data-Juicer logs elapsed time, which is multiplied by the num_proc of a progress bar${unknown}`);
  return { origin: "Data-Juicer's log", item: "sample", steps };
}
