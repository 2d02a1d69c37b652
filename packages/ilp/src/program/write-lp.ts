import type { Program, Term } from "./program.js";

/** Keeps every line well under the 255 characters that the strictest readers take. */
const TERMS_PER_LINE = 4;

/** The program in CPLEX LP format. `comments` are single lines of printable ASCII. */
export function writeLp(program: Program, comments: readonly string[]): string {
  const { variables, rows, objective } = program;
  const binaries = variables.filter(({ binary }) => binary);
  return [
    ...comments.map((comment) => `\\ ${comment}`),
    "Minimize",
    ` objective: ${expression(program, objective)}`,
    "Subject To",
    ...rows.map(({ name, terms, relation, bound }) => ` ${name}: ${expression(program, terms)} ${relation} ${bound}`),
    "Bounds",
    ...variables.filter(({ binary }) => !binary).map(({ name, lower, upper }) => ` ${lower} <= ${name} <= ${upper}`),
    ...(binaries.length > 0 ? ["Binaries"] : []),
    ...binaries.map(({ name }) => ` ${name}`),
    "End\n",
  ].join("\n");
}

function expression({ variables }: Program, terms: readonly Term[]): string {
  // The format has no empty sum.
  if (terms.length === 0) return `0 ${variables[0].name}`;
  return terms
    .map(([coefficient, variable], index) => {
      const space = index === 0 ? "" : index % TERMS_PER_LINE === 0 ? "\n   " : " ";
      const sign = coefficient < 0 ? "- " : index === 0 ? "" : "+ ";
      const size = Math.abs(coefficient) === 1 ? "" : `${Math.abs(coefficient)} `;
      return `${space}${sign}${size}${variables[variable].name}`;
    })
    .join("");
}
