import { compile, type Descriptor, InputError, type Issue, type Problem, refusal } from "@filterplan/model";
import { algorithms } from "@filterplan/planner";
import type { Sheet } from "../../sheet/sheet.js";
import { instanceOf } from "../../sheet/to-instance.js";

/** An algorithm of the registry, with the reason why it does not apply, if there is one. */
export interface Choice extends Pick<Descriptor, "name" | "summary" | "guarantee"> {
  readonly refusal?: string;
}

/** The faults of a sheet, and the algorithms that could solve it. */
export function checkSheet(sheet: Sheet): { issues: readonly Issue[]; choices: Choice[] } {
  try {
    const instance = instanceOf(sheet);
    return { issues: [], choices: sheet.view === "size" ? [] : choicesFor(compile(instance)) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { issues: error.issues, choices: choicesFor() };
  }
}

function choicesFor(problem?: Problem): Choice[] {
  return algorithms.map((algorithm) => {
    const { name, summary, guarantee } = algorithm;
    return { name, summary, guarantee, refusal: problem && refusal(algorithm, problem) };
  });
}
