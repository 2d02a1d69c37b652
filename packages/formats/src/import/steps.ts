/** From measured steps to an instance: a cost is seconds an item, and a selectivity is items out over items in. */
import { type Fraction, parseNumber, quote } from "@filterplan/model";
import { nearestSpelling } from "../read/nearest.js";
import type { Place, Report } from "../read/report.js";
import type { Unchecked } from "../read/unchecked.js";
import { list } from "../read/words.js";

/** A step of a pipeline, as it was measured. */
export interface Step {
  readonly id: string;
  readonly place: Place;
  /** Seconds for one item. */
  readonly cost: Fraction;
  readonly selectivity: Fraction;
  /** The precedence, where the file states it. */
  readonly after?: readonly string[];
}

export interface Measurements {
  /** What the file is, as in "a table of counts". */
  readonly origin: string;
  /** What the file calls an item. */
  readonly item: string;
  readonly steps: readonly Step[];
}

export function instanceOf({ origin, item, steps }: Measurements, report: Report): Unchecked {
  const { after, sentence } = precedenceOf(steps, report);
  return {
    input: {
      note: `Imported from ${origin}. ${sentence}`,
      units: { time: "s", item },
      services: steps.map(({ id, cost, selectivity }, index) => ({ id, cost, selectivity, after: after[index] })),
    },
    locator: async () => (path) => (path[0] === "services" && steps[path[1] as number]?.place) || {},
  };
}

/** The cost and selectivity of a step from its totals. After an error they are 1, so that checking can go on. */
export function ratesOf(
  totals: { id: string; itemsIn?: Fraction; itemsOut?: Fraction; seconds?: Fraction },
  place: Place,
  report: Report,
): Pick<Step, "cost" | "selectivity"> {
  const { id, itemsIn, itemsOut, seconds } = totals;
  const one = parseNumber(1);
  if (itemsIn?.n === 0n) {
    const advice = "Measure a longer run, or leave the step out";
    report.error(place, `${quote(id)} saw no items, so its cost and selectivity are unknown. ${advice}`);
  }
  if (itemsIn === undefined || itemsIn.n === 0n) return { cost: one, selectivity: one };
  return { cost: seconds?.div(itemsIn) ?? one, selectivity: itemsOut?.div(itemsIn) ?? one };
}

/** Measurements do not say what may be reordered, and a wrong guess changes the output. So the default is no freedom. */
function precedenceOf(steps: readonly Step[], report: Report): { after: (readonly string[])[]; sentence: string } {
  const { free } = report.options;
  if (free === "all") {
    return { after: steps.map(() => []), sentence: "Every step is freed: they may run in any order." };
  }
  if (steps.some((step) => step.after !== undefined)) {
    if (free?.length)
      report.error({}, 'the "after" column already says what may be reordered. Edit it, or drop --free');
    return { after: steps.map((step) => step.after ?? []), sentence: 'Precedence comes from its "after" column.' };
  }
  const ids = steps.map((step) => step.id);
  const freed = freedSteps(free ?? [], ids, report);
  const groups: string[][] = [];
  ids.forEach((id, index) => {
    if (freed.has(id) && freed.has(ids[index - 1])) groups[groups.length - 1].push(id);
    else groups.push([id]);
  });
  for (const [id, ...others] of groups) {
    if (others.length > 0 || !freed.has(id)) continue;
    report.warn({}, `${quote(id)} keeps its place: free the steps next to it that it may change places with, too`);
  }
  const loose = groups.filter((group) => group.length > 1).map((group) => `among ${list(group)}`);
  return {
    after: groups.flatMap((group, index) => group.map(() => groups[index - 1] ?? [])),
    sentence:
      loose.length > 0
        ? `The written order is kept as precedence, except ${loose.join(", and ")}.`
        : 'The written order is kept as precedence. To let steps move, use --free, or edit "after".',
  };
}

function freedSteps(names: readonly string[], ids: readonly string[], report: Report): Set<string> {
  const known = new Set(ids);
  const freed = new Set(names.map((name) => name.normalize("NFC")));
  for (const name of freed) {
    if (known.has(name)) continue;
    const nearest = nearestSpelling(name, ids);
    const advice = nearest === undefined ? `The steps are ${list(ids)}` : `Did you mean ${quote(nearest)}?`;
    report.error({}, `there is no step ${quote(name)} to free. ${advice}`);
  }
  return freed;
}
