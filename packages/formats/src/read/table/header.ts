/** Finds the header among the first rows of a table, and the column of each field. */

import { quote } from "@filterplan/model";
import { nearestSpelling } from "../nearest.js";
import type { Place, Report } from "../report.js";
import { list } from "../words.js";
import { type Field, type Layout, usualHeader } from "./layouts.js";
import { rateUnit, timeUnit } from "./units.js";

export interface Column {
  readonly index: number;
  readonly title: string;
  /** What the title says beside the name, as in `cost (ms)` or `time_ms`; or the empty string. */
  readonly unit: string;
}

export interface Header {
  readonly layout: Layout;
  readonly titles: readonly string[];
  readonly columns: ReadonlyMap<string, Column>;
  /** The required fields that have no column. */
  readonly missing: readonly string[];
}

const MOST_COLUMNS = 16_384;
const LONGEST_TITLE = 100;
const UNIT_SUFFIX = / (?:in )?(\S+(?: per \S+)?|per \S+)$/;

/** The layout that fits a row best, if the row names any column at all. */
export function matchHeader(row: readonly string[], layouts: readonly Layout[]): Header | undefined {
  if (row.length > MOST_COLUMNS) return undefined;
  const titles = row.map((title) => title.trim());
  const parsed = titles.map(parseTitle);
  let best: Header | undefined;
  for (const layout of layouts) {
    const columns = new Map<string, Column>();
    const taken = new Set<number>();
    const missing: string[] = [];
    for (const [name, field] of Object.entries(layout.fields)) {
      const index = findColumn(field, parsed, taken);
      if (index >= 0) columns.set(name, { index, title: titles[index], unit: parsed[index].unit });
      else if (!field.optional) missing.push(name);
      taken.add(index);
    }
    const header = { layout, titles, columns, missing };
    if (columns.size > 0 && fitsBetter(header, best)) best = header;
  }
  return best;
}

/** A complete header beats any other. Of two complete ones, the first found stays. */
export function fitsBetter(header: Header, best: Header | undefined): boolean {
  if (best === undefined) return true;
  if (best.missing.length === 0) return false;
  const score = ({ columns, missing }: Header) => columns.size - missing.length;
  return header.missing.length === 0 || score(header) > score(best);
}

/** Refuses missing, repeated and misspelt columns, and warns of the ones that are ignored. */
export function checkHeader(header: Header, place: Place, report: Report): void {
  const { layout, titles, columns, missing } = header;
  const used = Array.from(columns, ([name, { index, title }]) => ({
    index,
    key: parseTitle(title).key,
    field: layout.fields[name],
  }));
  const absent = Object.keys(layout.fields).filter((name) => !columns.has(name));
  const explained = new Set<string>();
  const ignored: string[] = [];
  titles.forEach((title, index) => {
    if (used.some((column) => column.index === index) || title === "") return;
    const parsed = parseTitle(title);
    const meant = absent.find((name) => nearestSpelling(parsed.key, longTitles(layout.fields[name])));
    if (used.some(({ key, field }) => key === parsed.key && suits(parsed, field))) {
      report.error(place, `the column ${quote(title)} repeats another. Keep one of them`);
    } else if (meant !== undefined) {
      explained.add(meant);
      report.error(place, `unknown column ${quote(title)}. Did you mean ${quote(layout.fields[meant].titles[0])}?`);
    } else {
      ignored.push(title);
    }
  });
  for (const name of missing.filter((field) => !explained.has(field))) {
    const found = list(titles.filter(Boolean));
    const title = quote(layout.fields[name].titles[0]);
    report.error(place, `the column ${title} is missing. The header has ${found}; expected ${usualHeader(layout)}`);
  }
  report.check();
  if (ignored.length > 0 && !layout.hasOtherColumns) {
    report.warn(place, `ignoring the column${ignored.length > 1 ? "s" : ""} ${list(ignored)}`);
  }
}

/** The usual title, and those too long to be one letter away from another word. */
function longTitles(field: Field): string[] {
  return field.titles.filter((title, index) => title.length >= (index === 0 ? 4 : 10)).map(squeeze);
}

interface Title {
  readonly key: string;
  readonly unit: string;
}

/** A title such as `out/in`, `out %` or `time (%)` starts like a field's, but holds something else. */
function suits({ unit }: Title, { kind }: Field): boolean {
  if (kind === "ratio" || kind === "number") return true;
  return !/^(%|pct|percent)/.test(unit) && (kind === "time" || !/\/|\bper /.test(unit));
}

function findColumn(field: Field, parsed: readonly Title[], taken: ReadonlySet<number>): number {
  for (const title of field.titles) {
    const key = title.replaceAll(" ", "");
    const index = parsed.findIndex(
      (candidate, at) => candidate.key === key && !taken.has(at) && suits(candidate, field),
    );
    if (index >= 0) return index;
  }
  return -1;
}

/** Splits `Cost (ms/doc)`, `costMs` or `selectivity %` into a name without case or spacing, and a unit. */
function parseTitle(title: string): Title {
  if (title.length > LONGEST_TITLE) return { key: "", unit: "" };
  const words = title
    .normalize("NFKC")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/[([]s[)\]](?<=(?:server|predecessor|parent|worker).{3})/, "s")
    .replace(/[\s_"-]+/g, " ")
    .trim();
  const bracket = /^(.+?)[([](.*)[)\]]$/.exec(words);
  if (bracket) {
    const inner = parseTitle(bracket[1]);
    const unit = bracket[2].trim().replace(/^in /, "");
    return { key: inner.key, unit: inner.unit.startsWith("per ") ? `${unit} ${inner.unit}` : unit };
  }
  const spaced = words.replace(/ ?\/ ?/, " per ").replace(/ ?%$/, " %");
  if (spaced.startsWith("% ")) return { key: squeeze(spaced), unit: "%" };
  // A unit alone, as in `ms` or `seconds per item`, names a column of times.
  if (/^\S{2,}( per \S+)?$/.test(spaced) && rateUnit(spaced).time) return { key: "seconds", unit: spaced };
  const perItem = / (per \S+)(?: (?:in )?(\S+))?$/.exec(spaced);
  if (perItem?.[2] && timeUnit(perItem[2])) {
    return { key: squeeze(spaced.slice(0, perItem.index)), unit: `${perItem[2]} ${perItem[1]}` };
  }
  const suffix = UNIT_SUFFIX.exec(spaced);
  if (suffix && (rateUnit(suffix[1]).time || /^(%|pct|percent|percentage)$/.test(suffix[1]))) {
    const key = squeeze(spaced.slice(0, suffix.index));
    return { key: key === "total" || key === "cpu" || key === "wall" ? `${key}time` : key, unit: suffix[1] };
  }
  if (perItem && !perItem[2]) return { key: squeeze(spaced.slice(0, perItem.index)), unit: perItem[1] };
  return { key: squeeze(spaced), unit: "" };
}

function squeeze(words: string): string {
  return words.replace(/[^\p{L}\p{N}]/gu, "");
}
