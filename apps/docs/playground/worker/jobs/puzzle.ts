import { showFigure } from "@filterplan/formats";
import { type Fraction, figureOf, InputError, type Plan } from "@filterplan/model";
import {
  generateNo,
  generateYes,
  parseVector,
  type ReductionKind,
  reduce,
  type Solution,
  solveVector,
  whyPlainNo,
} from "@filterplan/reductions";
import type { Sheet } from "../../sheet/sheet.js";
import { sheetOf } from "../../sheet/to-sheet.js";
import { type Packed, pack } from "./values.js";

interface Puzzle {
  readonly text: string;
  readonly kind: ReductionKind;
  readonly factor?: string;
}

/** The instance of a vector. Its numbers are rounded for reading; those of the sheet are exact. */
export interface Reduced {
  readonly sheet: Sheet;
  readonly threshold: string;
  readonly rows: readonly Record<"service" | "cost" | "selectivity" | "server" | "speed", string>[];
  readonly plan?: Packed<Plan>;
}

type Decision =
  { readonly answer: "yes"; readonly solution: Solution } | { readonly answer: "no" | "open"; readonly reason: string };

export type PuzzleAnswer = Decision & { readonly vector: readonly number[]; readonly reduced?: Reduced };

/** The answer to an RN3DM vector, and the instance that it reduces to. */
export function answerPuzzle({ text, kind, factor }: Puzzle): PuzzleAnswer {
  const vector = parseVector(text);
  const reason = whyPlainNo(vector);
  if (reason) return { vector, answer: "no", reason };
  const { instance, threshold, toPlan } = reduce(vector, kind, { factor });
  const decision = decide(vector);
  const show = (value: Fraction): string => showFigure(figureOf(value), 6);
  const rows = instance.services.map(({ id, cost, selectivity }, i) => ({
    service: id,
    cost: show(cost),
    selectivity: show(selectivity),
    server: instance.servers[i].id,
    speed: show(instance.servers[i].speed),
  }));
  const plan = decision.answer === "yes" ? pack(toPlan(decision.solution)) : undefined;
  return {
    vector,
    ...decision,
    reduced: { sheet: sheetOf(instance, "solve"), threshold: show(threshold), rows, plan },
  };
}

function decide(vector: readonly number[]): Decision {
  try {
    const solution = solveVector(vector);
    return solution ? { answer: "yes", solution } : { answer: "no", reason: "no two permutations add up to it" };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { answer: "open", reason: error.message };
  }
}

export function randomPuzzle({ answer, size, seed }: { answer: "yes" | "no"; size: number; seed: number }): string {
  return (answer === "yes" ? generateYes(size, seed).vector : generateNo(size, seed)).join(", ");
}
