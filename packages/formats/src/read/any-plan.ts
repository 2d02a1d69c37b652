/** Reads whatever `check` takes: a plan of `solve` or of `size`, or the stages of a set-up. */
import {
  type Fraction,
  limits,
  type Pool,
  quote,
  type SizingInput,
  type SizingPlan,
  type Target,
  type Units,
} from "@filterplan/model";
import { readContent } from "./content.js";
import { type Document, isRecord } from "./document/document.js";
import * as schemas from "./document/schemas.js";
import type { ReadOptions, Source } from "./options.js";
import { placedPlan } from "./placement.js";
import { isSizing, onlyDocument, planInDocument, planInTable, type SavedPlan, validateSaved } from "./plan.js";
import { Report } from "./report.js";
import { ANY_SERVICES, priceUnitIn } from "./servers.js";
import { Cells } from "./table/cells.js";
import { matchHeader } from "./table/header.js";
import { PLAN, STAGES } from "./table/layouts.js";
import { withoutTotals } from "./table/named-rows.js";
import { cleanName, splitAtBars, unescaped } from "./table/names.js";
import { readWhole } from "./table/rows.js";
import { peekRow, type Table, textOf } from "./table/table.js";
import { checkInstance, withoutNulls } from "./unchecked.js";

/** A plan of `size` from a file. A saved result also gives the target and the servers that it was made for. */
export interface SavedSizing {
  readonly kind: "sizing";
  readonly plan: SizingPlan;
  readonly target?: Target<Fraction>;
  readonly servers?: readonly Pool[];
  readonly units?: Pick<Units, "price">;
}

/** A set-up that names no machines: the stages in order, each with its services and its number of workers. */
export interface SavedStages {
  readonly kind: "stages";
  readonly stages: readonly { readonly services: readonly string[]; readonly workers: number }[];
}

/**
 * Reads what {@link readPlan} does, a plan or a saved result of `size`, or a table with the columns `stage,workers`, in
 * which a stage has `|` or `+` between its services. The CSV of `size` places its workers too, and so is a plan. Test
 * `kind` to tell them apart. It checks the form only.
 * @throws {@link ReadError} with every fault that it finds.
 */
export function readAnyPlan(
  source: Source,
  options: ReadOptions = {},
): Promise<(SavedPlan & { readonly kind: "plan" }) | SavedSizing | SavedStages> {
  const report = new Report({ ...options, goal: undefined, servers: undefined, target: undefined });
  return readContent(source, [PLAN, STAGES], report, async (content) => {
    if (content.kind !== "table") {
      const document = await onlyDocument(content, report);
      if (isSizing(document.value)) return sizingInDocument(document, report);
      return { kind: "plan", ...(await planInDocument(document, report)) };
    }
    // `stage,workers` is the header of a plan too, whose workers have names.
    const { row, table } = await peekRow(content.table);
    const { layout, titles, columns } = table.header;
    const header = matchHeader(titles, [STAGES], report.options);
    const workers = header?.columns.get("workers");
    const isCounted =
      workers && workers.index !== columns.get("count")?.index && /^[\d., ]+$/.test(textOf(row?.cells[workers.index]));
    if (
      header &&
      (layout === STAGES || (isCounted && !columns.has("after")) || (workers && table.header.missing.length > 0))
    ) {
      return stagesInTable({ ...table, header }, report);
    }
    return { kind: "plan", plan: await planInTable(table, report) };
  });
}

async function sizingInDocument(document: Document, report: Report): Promise<SavedSizing | SavedStages> {
  const { value } = document;
  const written = isRecord(value) ? (value.plan ?? value) : value;
  if (!isRecord(written) || !("machines" in written)) {
    return { kind: "stages", ...(await validateSaved(schemas.savedStages, document, report)).output.plan };
  }
  const { output, locator } = await validateSaved(schemas.savedSizing, document, report);
  const { plan, target, servers } = output;
  const input = withoutNulls({ services: ANY_SERVICES, servers, target }) as SizingInput;
  const setting = await checkInstance({ input, locator }, report);
  return {
    kind: "sizing",
    plan,
    ...(target && { target: setting.target }),
    ...(servers && { servers: setting.servers, ...priceUnitIn(value) }),
  };
}

async function stagesInTable(source: Table, report: Report): Promise<SavedSizing | SavedStages> {
  const { table, rows: allRows } = await readWhole(source, limits.services, report);
  const rows = withoutTotals(table, allRows, report);
  const cells = new Cells(table, rows, report);
  const { titles } = table.header;
  const placement = titles.indexOf("placement");
  const pools = matchHeader(
    titles.filter((title) => title !== cells.column("workers")?.title),
    [PLAN],
    {},
  )?.columns.get("servers");
  if (pools && placement < 0) {
    report.warn(
      table.headerPlace,
      `ignoring the column ${quote(pools.title)}: workers are placed where they do the most`,
    );
  }
  const stages = rows.map((row) => {
    const text = cleanName(cells.text(row, "id"));
    // A plus that follows another or ends a name, as in `c++`, is part of it.
    const services = splitAtBars(text.includes("|") ? text : text.replace(/(?<!\+)\+(?!\+|\s*$)/g, "|")).map(unescaped);
    if (services.length === 0) cells.error(row, "id", "the cell is empty. Name the services, with | or + between them");
    if (cells.isBlank(row, "workers")) cells.error(row, "workers", "the cell is empty. Write a number");
    return { services, workers: cells.whole(row, "workers") ?? 1 };
  });
  report.check();
  if (placement >= 0) {
    const plan = placedPlan(
      stages,
      rows.map((row) => textOf(row.cells[placement])),
    );
    if (plan) return { kind: "sizing", plan };
    report.warn(table.headerPlace, 'ignoring the column "placement", which does not add up to the workers');
  }
  return { kind: "stages", stages };
}
