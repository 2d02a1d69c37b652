/**
 * What Ray Data's `Dataset.stats()` prints, from `python/ray/data/_internal/stats.py` in ray-project/ray:
 *
 *     Operator 2 Filter(keep): 14 tasks executed, 48 blocks produced in 27.43s
 *     * Remote wall time: 523.93us min, 7.01s max, 1.82s mean, 87.18s total
 *     * Output num rows per block: 84 min, 334 max, 197 mean, 9469 total
 *
 * The heading's seconds are elapsed time, and the work is the total of the wall time. A shuffle has these lines for each
 * of its suboperators. Older releases say `Stage` for `Operator`.
 */
import { type Fraction, parseNumber, quote } from "@filterplan/model";
import type { Report } from "../read/report.js";
import { list } from "../read/words.js";
import { type Log, secondsOf, squeezed } from "./log.js";
import { distinct, type Measurements, type Step } from "./steps.js";

const HEADING =
  /(?<![A-Za-z])(?:Operator|Stage)\s(\d+)\s(\S[\s\S]{0,999}?):\s*(?=\d+(?:\/\d+)?\s+(?:tasks|blocks)|executed|\[exec|\*|$)/gm;
const WALL_TIME = /Remotewalltime:[^*]{0,100}?mean,([^*]{1,40}?)total/g;
const ROWS_OUT = /Outputnumrows(?:perblock)?:[^*]{0,100}?mean,(\d{1,30})total/g;
const ROWS_IN = /Totalinputnumrows:([1-9]\d{0,29})/;

const SOURCE = /^(?:read|from|input)/i;
/** Its output is a row of statistics for each task. */
const SINK = /(?:^|->)write[^>]*$/i;
const MERGE = /^(?:union|zip|join)/i;

export function isRayStats(text: string): boolean {
  return /(?:Operator|Stage) \d+ /.test(text) && /Remote\swall\stime:|\d blocks produced/.test(text);
}

export function rayStatsOf(log: Log, report: Report): Measurements {
  const headings = [...log.text.matchAll(HEADING)];
  const operators = lastRun(
    headings.map(({ 0: heading, 1: number, 2: name, index }, at) => ({
      number: Number(number),
      name: name.replaceAll("\n", ""),
      place: log.place(index),
      body: squeezed(log.text.slice(index + heading.length, headings[at + 1]?.index)),
    })),
    report,
  );
  const ran = operators.filter(({ body }) => body.search(WALL_TIME) >= 0);
  if (ran.length === 0)
    report.fail({}, 'no operator of Ray Data has its "Remote wall time" line, so the times are missing');
  const untimed = operators.filter((operator) => !ran.includes(operator)).map(({ name }) => name);
  if (untimed.length > 0) report.warn({}, `leaving out ${list(untimed)}: cached, or with no time recorded`);

  const ids = distinct(ran.map(({ name }) => name));
  let arriving: Fraction | undefined;
  const steps = ran.map(({ name, place, body }, index): Step => {
    let seconds = parseNumber(0);
    for (const [, total] of body.matchAll(WALL_TIME)) {
      seconds = seconds.add(secondsOf(total) ?? report.fail(place, `cannot read the time ${quote(total)}`));
    }
    const [rowsIn, rowsOut] = [ROWS_IN.exec(body)?.[1], [...body.matchAll(ROWS_OUT)].at(-1)?.[1]];
    const itemsOut = rowsOut === undefined || SINK.test(name) ? undefined : parseNumber(rowsOut);
    if (rowsOut === undefined) report.warn(place, `${quote(name)} has no count of rows, and is taken to drop none`);
    const itemsIn = rowsIn === undefined ? (SOURCE.test(name) ? itemsOut : undefined) : parseNumber(rowsIn);
    if (rowsIn === undefined && (SOURCE.test(name) ? /Filter|FlatMap/.test(name) : index === 0)) {
      report.warn(place, `the rows that entered ${quote(name)} are not counted, so an item is a row that it gave out`);
    }
    const onlyDrops = /^(?:Filter\(.*?\)(?:->|$))+$/.test(name) && !/->(?!Filter)/.test(name);
    const dropsBatches = name.startsWith("MapBatches") && arriving !== undefined && itemsOut?.lt(arriving);
    arriving = itemsOut ?? arriving;
    return { id: ids[index], place, itemsIn, itemsOut, seconds, stays: !onlyDrops && !dropsBatches };
  });
  return { origin: "Ray Data's statistics", item: "row", steps };
}

/** The numbers start again with each dataset, and with each input of a union. */
function lastRun<Operator extends { number: number; name: string }>(all: Operator[], report: Report): Operator[] {
  let start = all.length - 1;
  for (let inputs = 0; start > 0; start--) {
    if (MERGE.test(all[start].name)) inputs += Math.max(1, all[start].name.split(",").length - 1);
    if (all[start - 1].number >= all[start].number && inputs-- === 0) break;
  }
  if (start > 0) report.warn({}, "the log has the statistics of several datasets; reading the last");
  return all.slice(Math.max(0, start));
}
