import type { SizingCheck, SizingResult } from "@filterplan/model";
import { printable } from "../../printable.js";
import { noteSentence } from "../text/sentences.js";
import { paragraphs, table } from "../text/table.js";
import { measureFor } from "../width.js";
import { wrap } from "../wrap.js";
import { describeSizing, type SizingReport } from "./report.js";

const WIDTH = { page: 100, list: 36 };

export async function sizingText(answer: SizingResult | SizingCheck): Promise<string> {
  const { verdict, figures, stages, machines, remarks } = describeSizing(answer);
  const measure = await measureFor([...stages.flat(), ...remarks]);
  /** The second column is a list, which goes on in the rows below. */
  const folded = (rows: SizingReport["stages"]): string[][] =>
    rows.flatMap((row) =>
      wrap(row[1], WIDTH.list, measure, "items").map((line, at) => (at === 0 ? row.with(1, line) : ["", line])),
    );
  const tables = answer.plan && [
    table(figures, "lrrr"),
    table(folded(stages), "llrlrrl"),
    table(folded(machines), "ll".padEnd(machines[0].length, "r")),
  ];
  return paragraphs(
    [...(answer.name ? [printable(answer.name)] : []), ...verdict].join("\n"),
    ...(await Promise.all(tables ?? [])),
    remarks.map((remark) => `- ${wrap(remark, WIDTH.page - 2, measure).join("\n  ")}`).join("\n"),
    noteSentence(answer.note),
  );
}
