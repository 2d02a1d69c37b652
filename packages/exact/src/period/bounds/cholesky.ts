/** Dense positive semidefinite systems, solved in place. Matrices are stored by rows; the lower triangle is used. */

/** Replaces the matrix by its Cholesky factor, with the diagonal inverted. A dependent row gets the solution 0. */
export function factorise(matrix: Float64Array, size: number): void {
  for (let i = 0; i < size; i++) {
    const own = i * size;
    let pivot = matrix[own + i];
    const negligible = 1e-13 * Math.abs(pivot);
    for (let j = 0; j < i; j++) {
      const other = j * size;
      let sum = matrix[own + j];
      for (let k = 0; k < j; k++) sum -= matrix[own + k] * matrix[other + k];
      sum *= matrix[other + j];
      matrix[own + j] = sum;
      pivot -= sum * sum;
    }
    matrix[own + i] = pivot > negligible ? 1 / Math.sqrt(pivot) : 0;
  }
}

/** Replaces `vector` by the solution of the system whose matrix went through {@link factorise}. */
export function solveFactorised(factor: Float64Array, size: number, vector: Float64Array): void {
  for (let i = 0; i < size; i++) {
    let sum = vector[i];
    for (let k = 0; k < i; k++) sum -= factor[i * size + k] * vector[k];
    vector[i] = sum * factor[i * size + i];
  }
  for (let i = size - 1; i >= 0; i--) {
    const solved = vector[i] * factor[i * size + i];
    vector[i] = solved;
    for (let k = 0; k < i; k++) vector[k] -= factor[i * size + k] * solved;
  }
}
