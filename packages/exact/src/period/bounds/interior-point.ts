/**
 * Mehrotra's predictor-corrector method for small linear programs in which most rows say "choose one column of this
 * group". Those rows are eliminated, so an iteration takes O(groups · rows² + rows³) time.
 *
 * The search needs it synchronously, in steps, and without WebAssembly. It only takes duals from it, and any of them
 * give a valid bound, so no proof rests on this file.
 */
import { factorise, solveFactorised } from "./cholesky.js";

/** Minimise `cost · x` for `x ≥ 0`, where the columns of each group sum to 1 and `A x = rhs`. */
export interface GroupedProgram {
  /** Group g has the columns `groupStart[g]..groupStart[g + 1] − 1`. The columns after the last group are in none. */
  readonly groupStart: readonly number[];
  /** Column j has the entries `columnStart[j]..columnStart[j + 1] − 1` of `row` and `value`, by increasing row. */
  readonly columnStart: readonly number[];
  readonly row: readonly number[];
  readonly value: readonly number[];
  readonly cost: readonly number[];
  readonly rhs: readonly number[];
}

/** How far towards the boundary a step goes. */
const STEP_SHARE = 0.97;

export class InteriorPoint {
  /** The dual variable of each row. They are feasible for the dual at all times, up to rounding. */
  readonly duals: Float64Array;
  /** The dual objective, and how far the primal objective is above it. */
  bound = 0;
  gap = Infinity;
  private readonly groups: number;
  private readonly rows: number;
  private readonly columns: number;
  private readonly x: Float64Array;
  private readonly reduced: Float64Array;
  private readonly groupDuals: Float64Array;
  private readonly dx: Float64Array;
  private readonly dReduced: Float64Array;
  private readonly dDuals: Float64Array;
  private readonly dGroupDuals: Float64Array;
  /** x / reduced for each column, its sum over each group, and each group's columns weighted by it. */
  private readonly weight: Float64Array;
  private readonly groupWeight: Float64Array;
  private readonly groupColumn: Float64Array;
  private readonly normal: Float64Array;
  private readonly support: Int32Array;

  /** `duals` must leave every column outside the groups a positive reduced cost. */
  constructor(
    private readonly program: GroupedProgram,
    duals: readonly number[],
  ) {
    const { groupStart, cost, rhs } = program;
    const groups = groupStart.length - 1;
    const rows = rhs.length;
    const columns = cost.length;
    this.groups = groups;
    this.rows = rows;
    this.columns = columns;
    const memory = new Float64Array(5 * columns + 3 * groups + rows * (2 + groups + rows));
    let used = 0;
    const take = (count: number): Float64Array => {
      used += count;
      return memory.subarray(used - count, used);
    };
    this.x = take(columns);
    this.reduced = take(columns);
    this.dx = take(columns);
    this.dReduced = take(columns);
    this.weight = take(columns);
    this.groupDuals = take(groups);
    this.dGroupDuals = take(groups);
    this.groupWeight = take(groups);
    this.duals = take(rows);
    this.dDuals = take(rows);
    this.groupColumn = take(groups * rows);
    this.normal = take(rows * rows);
    this.support = new Int32Array(rows);
    this.duals.set(duals);
    this.centre();
  }

  /** Takes one step. Returns false if rounding has made that impossible; the duals are then unchanged. */
  iterate(): boolean {
    const { x, reduced, dx, dReduced, columns } = this;
    this.buildNormalMatrix();
    factorise(this.normal, this.rows);
    dx.fill(0);
    this.solveDirection();
    let primalStep = longestStep(x, dx);
    let dualStep = longestStep(reduced, dReduced);
    let now = 0;
    let predicted = 0;
    for (let j = 0; j < columns; j++) {
      now += x[j] * reduced[j];
      predicted += (x[j] + primalStep * dx[j]) * (reduced[j] + dualStep * dReduced[j]);
    }
    const aim = ((predicted / now) ** 2 * now) / columns;
    for (let j = 0; j < columns; j++) dx[j] = (aim - dx[j] * dReduced[j]) / reduced[j];
    this.solveDirection();
    primalStep = STEP_SHARE * longestStep(x, dx);
    dualStep = STEP_SHARE * longestStep(reduced, dReduced);
    if (!Number.isFinite(aim + primalStep + dualStep + this.dDuals[0])) return false;
    this.gap = 0;
    for (let j = 0; j < columns; j++) {
      x[j] += primalStep * dx[j];
      reduced[j] += dualStep * dReduced[j];
      this.gap += x[j] * reduced[j];
    }
    this.bound = 0;
    for (let g = 0; g < this.groups; g++) {
      this.groupDuals[g] += dualStep * this.dGroupDuals[g];
      this.bound += this.groupDuals[g];
    }
    for (let r = 0; r < this.rows; r++) {
      this.duals[r] += dualStep * this.dDuals[r];
      this.bound += this.duals[r] * this.program.rhs[r];
    }
    return true;
  }

  /** A starting point that is feasible for the dual, and where `x · reduced` is the same within each group. */
  private centre(): void {
    const { x, reduced, groups, columns } = this;
    const { groupStart, cost } = this.program;
    for (let j = 0; j < columns; j++) reduced[j] = cost[j] - this.dot(j, this.duals);
    let product = 0;
    for (let g = 0; g < groups; g++) {
      let least = Infinity;
      for (let j = groupStart[g]; j < groupStart[g + 1]; j++) least = Math.min(least, reduced[j]);
      this.groupDuals[g] = least - 0.3;
      let sum = 0;
      for (let j = groupStart[g]; j < groupStart[g + 1]; j++) {
        reduced[j] -= this.groupDuals[g];
        sum += 1 / reduced[j];
      }
      for (let j = groupStart[g]; j < groupStart[g + 1]; j++) x[j] = 1 / (reduced[j] * sum);
      product += 1 / (sum * groups);
    }
    for (let j = groupStart[groups]; j < columns; j++) x[j] = product / reduced[j];
  }

  private dot(column: number, vector: Float64Array): number {
    const { columnStart, row, value } = this.program;
    let sum = 0;
    for (let e = columnStart[column]; e < columnStart[column + 1]; e++) sum += value[e] * vector[row[e]];
    return sum;
  }

  /** The lower triangle of `A · weight · Aᵀ`, less the part that the groups' rows account for. */
  private buildNormalMatrix(): void {
    const { normal, weight, groupColumn, support, rows } = this;
    const { groupStart, columnStart, row, value } = this.program;
    normal.fill(0);
    groupColumn.fill(0);
    for (let j = 0; j < this.columns; j++) {
      weight[j] = this.x[j] / this.reduced[j];
      for (let e = columnStart[j]; e < columnStart[j + 1]; e++) {
        const scaled = weight[j] * value[e];
        const line = row[e] * rows;
        for (let f = columnStart[j]; f <= e; f++) normal[line + row[f]] += scaled * value[f];
      }
    }
    for (let g = 0; g < this.groups; g++) {
      const at = g * rows;
      let sum = 0;
      for (let j = groupStart[g]; j < groupStart[g + 1]; j++) {
        sum += weight[j];
        for (let e = columnStart[j]; e < columnStart[j + 1]; e++) groupColumn[at + row[e]] += weight[j] * value[e];
      }
      this.groupWeight[g] = sum;
      let count = 0;
      for (let r = 0; r < rows; r++) {
        if (groupColumn[at + r] === 0) continue;
        support[count++] = r;
        const scaled = groupColumn[at + r] / sum;
        const line = r * rows;
        for (let k = 0; k < count; k++) normal[line + support[k]] -= scaled * groupColumn[at + support[k]];
      }
    }
  }

  /** The Newton direction. On entry `dx` holds the wanted value of `x · reduced`, over `reduced`. */
  private solveDirection(): void {
    const { x, dx, dReduced, dDuals, dGroupDuals, groupColumn, groupWeight, groups, rows, columns } = this;
    const { groupStart, columnStart, row, value, rhs } = this.program;
    for (let r = 0; r < rows; r++) dDuals[r] = rhs[r];
    for (let j = 0; j < columns; j++) {
      if (dx[j] === 0) continue;
      for (let e = columnStart[j]; e < columnStart[j + 1]; e++) dDuals[row[e]] -= dx[j] * value[e];
    }
    for (let g = 0; g < groups; g++) {
      let residual = 1;
      for (let j = groupStart[g]; j < groupStart[g + 1]; j++) residual -= dx[j];
      const share = residual / groupWeight[g];
      dGroupDuals[g] = share;
      for (let r = 0; r < rows; r++) dDuals[r] -= share * groupColumn[g * rows + r];
    }
    solveFactorised(this.normal, rows, dDuals);
    for (let j = 0; j < columns; j++) dReduced[j] = -this.dot(j, dDuals);
    for (let g = 0; g < groups; g++) {
      let sum = 0;
      for (let r = 0; r < rows; r++) sum += groupColumn[g * rows + r] * dDuals[r];
      dGroupDuals[g] -= sum / groupWeight[g];
      for (let j = groupStart[g]; j < groupStart[g + 1]; j++) dReduced[j] -= dGroupDuals[g];
    }
    for (let j = 0; j < columns; j++) dx[j] -= x[j] + this.weight[j] * dReduced[j];
  }
}

/** The longest step, up to 1, that keeps `point` from going negative. */
function longestStep(point: Float64Array, direction: Float64Array): number {
  let step = 1;
  for (let j = 0; j < point.length; j++) {
    if (point[j] + step * direction[j] < 0) step = -point[j] / direction[j];
  }
  return step;
}
