/**
 * The summary that datatrove prints in its log. A step is a line with its name, and indented lines such as:
 *
 *     Runtime: (7.55%) 2 minutes [14.76 milliseconds±8.44 milliseconds/doc]
 *     Stats: {total: 8161, dropped: 2433, forwarded: 5728}
 */
import { type Fraction, parseNumber, quote } from "@filterplan/model";
import type { Place, Report } from "../read/report.js";
import { secondsIn } from "../read/table/time-column.js";
import { durationParts } from "../read/table/units.js";
import { findUndecodable, UNDECODABLE } from "../read/text/decode.js";
import { splitLines } from "../read/text/stream.js";
import { COUNTERS, type DatatroveStep, datatroveMeasurements } from "./datatrove.js";
import type { Measurements } from "./steps.js";

const HEADING = /(?:📉|\?) Stats(?:: (?:All (\d{1,9}) tasks|.{0,80}?))? (?:📉|\?)/u;
const STEP_NAME = /^[^\s\p{L}\p{N}]{1,8} - [\p{Lu} ]+: /u;
const DETAIL = /^\s*(Runtime|Stats): (.*)$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: a log saved from a terminal has colour codes.
const COLOUR = /\x1b\[[\d;]*m/g;

export function datatroveLogOf(text: string, report: Report): Measurements {
  const lines = splitLines(text.replace(COLOUR, "")).map((line) => line.trimEnd());
  const { start, end, tasks } = findSummary(lines, report);
  const steps: DatatroveStep[] = [];
  for (let index = start; index < end; index++) {
    const name = lines[index].trim();
    if (name === "" || DETAIL.test(name)) continue;
    const details = detailsBelow(lines, index);
    if (details.size === 0 && !STEP_NAME.test(name)) continue;
    const place = { line: index + 1 };
    if (findUndecodable(name) >= 0) report.error(place, UNDECODABLE);
    const [runtime, stats] = [details.get("Runtime"), details.get("Stats")];
    const counters = stats ? countersOf(stats, report) : {};
    if (!stats && /FILTER:|EXTRAC\w*:/.test(name)) report.error(place, `${quote(name)} has no "Stats:" line`);
    steps.push({ name, place, counters, seconds: runtime && secondsOf(runtime, tasks, report) });
  }
  if (steps.length === 0) report.error({ line: start + 1 }, "this summary has no steps. Is the log cut short?");
  report.check();
  return datatroveMeasurements("datatrove's log", steps, report);
}

/** A log has a summary for each task, and then one for all of them. We read the last of all tasks, or else the last. */
function findSummary(lines: readonly string[], report: Report): { start: number; end: number; tasks?: number } {
  const headings = lines.flatMap((line, start) => {
    const match = HEADING.exec(line);
    return match ? [{ start, tasks: match[1] === undefined ? undefined : Number(match[1]) }] : [];
  });
  const ofAllTasks = headings.filter(({ tasks }) => tasks !== undefined);
  const candidates = ofAllTasks.length > 0 ? ofAllTasks : headings;
  const chosen = candidates.at(-1) ?? { start: 0 };
  if (candidates.length > 1) {
    report.warn({ line: chosen.start + 1 }, `the log has ${candidates.length} summaries; reading the last`);
  }
  return { ...chosen, end: headings.find(({ start }) => start > chosen.start)?.start ?? lines.length };
}

interface Detail extends Place {
  readonly text: string;
}

function detailsBelow(lines: readonly string[], nameIndex: number): Map<string, Detail> {
  const details = new Map<string, Detail>();
  for (let index = nameIndex + 1; index < lines.length; index++) {
    if (lines[index] === "") continue;
    const match = DETAIL.exec(lines[index]);
    if (!match) break;
    details.set(match[1], { line: index + 1, text: match[2] });
  }
  return details;
}

function countersOf(stats: Detail, report: Report): DatatroveStep["counters"] {
  if (!/^\{.*\}$/.test(stats.text)) report.error(stats, "the counters do not end in }. Is the line cut short?");
  const counters: DatatroveStep["counters"] = {};
  for (const name of COUNTERS) {
    const value = new RegExp(`(?:^\\{|, )${name}: (.{0,40}?)(?:, | \\[|\\}|$)`).exec(stats.text)?.[1];
    if (value === undefined) continue;
    if (/^\d+(\.\d+)?$/.test(value)) counters[name] = parseNumber(value);
    else report.error(stats, `${name} is ${quote(value)}, which is not a count`);
  }
  return counters;
}

/**
 * The runtime is rounded to a second, and the mean to a hundredth of a millisecond. But the mean can be for a batch, or
 * for part of a document's work. So we take the mean where it agrees with the runtime, and the runtime otherwise.
 */
function secondsOf(runtime: Detail, tasks: number | undefined, report: Report): DatatroveStep["seconds"] {
  const match = /^\([\d.]+%\) ([^±[]+?)(±[^[]*|, min=[^[]*|, max=[^[]*| )\[([^±\]]+)[±\]]/.exec(
    runtime.text.slice(0, 1000),
  );
  const [shown, mean] = [match && durationOf(match[1]), match && durationOf(match[3])];
  if (!match || !shown || !mean) {
    report.error(runtime, `cannot read the runtime ${quote(runtime.text)}`);
    return undefined;
  }
  // With a spread beside it, the runtime is the mean for one task, while the counters are sums over all tasks.
  const factor = match[2] === " " ? 1 : tasks;
  if (factor === undefined) {
    report.error(
      runtime,
      'this runtime is for one task of several. Keep the "Stats: All N tasks" line above the steps',
    );
    return undefined;
  }
  const total = shown.mul(factor);
  return (itemsIn) => {
    const byMean = mean.mul(itemsIn);
    const rounding = itemsIn.mul(parseNumber("5e-6")).add(factor);
    return mean.n > 0n && byMean.sub(total).abs().lte(rounding) ? byMean : total;
  };
}

function durationOf(text: string): Fraction | undefined {
  const parts = durationParts(text.trim());
  if (!parts?.every(({ amount }) => /^\d+(\.\d+)?$/.test(amount))) return undefined;
  return parts.reduce((sum, { amount, unit }) => sum.add(parseNumber(amount).mul(secondsIn(unit))), parseNumber(0));
}
