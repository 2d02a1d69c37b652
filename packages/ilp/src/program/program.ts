/** A mixed-integer linear program that no solver's format has shaped. It always minimises. */
export interface Program {
  readonly variables: readonly Variable[];
  readonly rows: readonly Row[];
  readonly objective: readonly Term[];
}

/** Names are built from fixed words and indices, never from a user's text. Both bounds are finite. */
export interface Variable {
  readonly name: string;
  readonly binary: boolean;
  readonly lower: number;
  readonly upper: number;
}

/** A coefficient, and the index of its variable. */
export type Term = readonly [coefficient: number, variable: number];

export type Relation = "<=" | ">=" | "=";

/** A constraint. Each variable occurs at most once in it. It may have no terms. */
export interface Row {
  readonly name: string;
  readonly terms: readonly Term[];
  readonly relation: Relation;
  readonly bound: number;
}

/** The terms of `coefficient × (the sum of the variables)`. */
export function sumOf(variables: readonly number[], coefficient = 1): Term[] {
  return variables.map((variable) => [coefficient, variable]);
}

/** The terms of `plus − minus`, for two variables. */
export function difference(plus: number, minus: number): Term[] {
  return [
    [1, plus],
    [-1, minus],
  ];
}

/** A row, with the terms of each variable merged and zeros left out. */
export function createRow(name: string, terms: readonly Term[], relation: Relation, bound: number): Row {
  const merged = new Map<number, number>();
  for (const [coefficient, variable] of terms) merged.set(variable, (merged.get(variable) ?? 0) + coefficient);
  const kept = [...merged].filter(([, coefficient]) => coefficient !== 0);
  return { name, terms: kept.map(([variable, coefficient]) => [coefficient, variable]), relation, bound };
}

/** A name such as `t_3_1`. Indices count from 0 in the code and from 1 in names, as in the paper. */
export function nameOf(word: string, ...indices: number[]): string {
  return [word, ...indices.map((index) => index + 1)].join("_");
}

/** Whether the rounded values keep every row of binaries alone. Those rows have whole coefficients, so this is exact. */
export function keepsBinaryRows({ variables, rows }: Program, values: ArrayLike<number>): boolean {
  return rows.every(({ terms, relation, bound }) => {
    if (!terms.every(([, variable]) => variables[variable].binary)) return true;
    const sum = terms.reduce((total, [coefficient, variable]) => total + coefficient * Math.round(values[variable]), 0);
    return sum === bound || (relation === "<=" && sum < bound) || (relation === ">=" && sum > bound);
  });
}

/** Collects variables and rows. Adding a variable gives its index. */
export class ProgramBuilder {
  private readonly variables: Variable[] = [];
  private readonly rows: Row[] = [];

  binary(name: string): number {
    return this.variables.push({ name, binary: true, lower: 0, upper: 1 }) - 1;
  }

  continuous(name: string, lower: number, upper: number): number {
    return this.variables.push({ name, binary: false, lower, upper }) - 1;
  }

  require(name: string, terms: readonly Term[], relation: Relation, bound: number): void {
    this.rows.push(createRow(name, terms, relation, bound));
  }

  minimize(objective: readonly Term[]): Program {
    return { variables: this.variables, rows: this.rows, objective };
  }
}
