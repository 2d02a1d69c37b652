import type { ModelData } from "highs";
import type { Program, Row } from "../program/program.js";

/** HiGHS drops smaller entries without a word, which could make a feasible program infeasible. */
const SMALLEST_ENTRY = 2e-9;

/** The program as sparse arrays. Every solution of the program is a solution of the result. */
export function toModelData(program: Program): ModelData {
  const { variables, rows, objective } = program;
  const colCost = new Float64Array(variables.length);
  for (const [coefficient, variable] of objective) colCost[variable] = coefficient;
  const relaxed = rows.map((row) => withoutTinyEntries(program, row));
  const starts = [0];
  for (const { terms } of relaxed) starts.push(starts[starts.length - 1] + terms.length);
  const entries = relaxed.flatMap(({ terms }) => terms);
  const size = { numCols: variables.length, numRows: rows.length };
  return {
    ...size,
    colCost,
    colLower: variables.map(({ lower }) => lower),
    colUpper: variables.map(({ upper }) => upper),
    rowLower: relaxed.map(({ lower }) => lower),
    rowUpper: relaxed.map(({ upper }) => upper),
    integrality: variables.map(({ binary }) => (binary ? 1 : 0)),
    matrix: {
      ...size,
      format: "csr",
      starts,
      indices: entries.map(([, variable]) => variable),
      values: entries.map(([coefficient]) => coefficient),
    },
  };
}

/** Leaves out the entries that are too small, and widens the row by all that they could have added. */
function withoutTinyEntries({ variables }: Program, row: Row): { terms: Row["terms"]; lower: number; upper: number } {
  let lower = row.relation === "<=" ? -Infinity : row.bound;
  let upper = row.relation === ">=" ? Infinity : row.bound;
  for (const [coefficient, variable] of row.terms) {
    if (Math.abs(coefficient) >= SMALLEST_ENTRY) continue;
    const ends = [coefficient * variables[variable].lower, coefficient * variables[variable].upper];
    lower -= Math.max(...ends);
    upper -= Math.min(...ends);
  }
  return { terms: row.terms.filter(([coefficient]) => Math.abs(coefficient) >= SMALLEST_ENTRY), lower, upper };
}
