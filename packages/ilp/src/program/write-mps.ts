import type { Program, Relation } from "./program.js";

const ROW_TYPES: Record<Relation, string> = { "<=": "L", ">=": "G", "=": "E" };

/**
 * The program in free MPS format: the fixed format has only 12 characters for a number.
 * `comments` are single lines of printable ASCII.
 */
export function writeMps(program: Program, comments: readonly string[]): string {
  const { variables, rows } = program;
  return [
    ...comments.map((comment) => `* ${comment}`),
    // Without the word FREE, CBC guesses the format line by line.
    "NAME filterplan FREE",
    "ROWS",
    " N objective",
    ...rows.map(({ name, relation }) => ` ${ROW_TYPES[relation]} ${name}`),
    "COLUMNS",
    ...columns(program),
    "RHS",
    ...rows.filter(({ bound }) => bound !== 0).map(({ name, bound }) => ` rhs ${name} ${bound}`),
    "BOUNDS",
    ...variables.flatMap(({ name, lower, upper }) => [` LO bounds ${name} ${lower}`, ` UP bounds ${name} ${upper}`]),
    "ENDATA\n",
  ].join("\n");
}

/** The matrix column by column, with the binaries first, between their markers. */
function columns({ variables, rows, objective }: Program): string[] {
  const entries = variables.map((): string[] => []);
  for (const { name, terms } of [{ name: "objective", terms: objective }, ...rows]) {
    for (const [coefficient, variable] of terms) entries[variable].push(`${name} ${coefficient}`);
  }
  const linesOf = (binary: boolean): string[] =>
    variables.flatMap((variable, index) => {
      if (variable.binary !== binary) return [];
      // A variable exists only if it has an entry.
      const column = entries[index].length > 0 ? entries[index] : ["objective 0"];
      return column.map((entry) => ` ${variable.name} ${entry}`);
    });
  return [" first 'MARKER' 'INTORG'", ...linesOf(true), " last 'MARKER' 'INTEND'", ...linesOf(false)];
}
