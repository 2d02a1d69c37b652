import type { Problem } from "@filterplan/model";
import { range } from "d3-array";
import type { CpModel, OrTools, Variable } from "./or-tools.js";

/** A variable with its coefficient. */
export type Term = readonly [coefficient: number, variable: Variable];

/** Reads a variable in a solution. */
export type Solution = (variable: Variable) => number;

/** A model's objective, and the way from a solution to the layers of a plan and the ranks of its servers. */
export interface Encoding {
  readonly objective: Variable;
  decode(solution: Solution): { layers: number[][]; ranks: number[] };
}

/** The starting plan, as layers. */
export interface Start {
  readonly layers: readonly (readonly number[])[];
  readonly ranks: readonly number[];
}

/** A CP-SAT model in which every variable has its value in the starting plan as a hint. */
export class Builder {
  readonly model: CpModel;

  constructor(private readonly tools: OrTools) {
    this.model = new tools.CpModel();
  }

  integer(least: number, most: number, hint: number): Variable {
    const variable = this.model.newIntVar(least, most);
    this.model.addHint(variable, hint);
    return variable;
  }

  /** `count` Booleans, of which exactly one holds. */
  choice(count: number, hint: number): Variable[] {
    const options = range(count).map(() => this.model.newBoolVar());
    for (const [k, option] of options.entries()) this.model.addHint(option, k === hint ? 1 : 0);
    this.model.addExactlyOne(options);
    return options;
  }

  /** For each service, the choice of its server by rank. No server is chosen twice. */
  allocation({ size }: Problem, start: Start): Variable[][] {
    const runsOn = start.ranks.map((rank) => this.choice(size, rank));
    for (const rank of range(size)) this.model.addExactlyOne(runsOn.map((options) => options[rank]));
    return runsOn;
  }

  /** The sum of the terms is at least `least`, whenever `condition` holds. */
  atLeast(terms: readonly Term[], least: number, condition?: Variable): void {
    const sum = this.tools.weightedSum(
      terms.map(([, variable]) => variable),
      terms.map(([coefficient]) => coefficient),
    );
    const constraint = this.model.addLinearConstraint(sum, least, Number.MAX_SAFE_INTEGER);
    if (condition) constraint.onlyEnforceIf(condition);
  }
}

/** Which option of a {@link Builder.choice} holds. */
export function chosen(options: readonly Variable[], solution: Solution): number {
  return options.findIndex((option) => solution(option) === 1);
}
