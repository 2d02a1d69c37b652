/** Every vector of n entries that passes the sum and range checks. */
export function admissibleVectors(n) {
  const entries = Array.from({ length: 2 * n - 1 }, (_, k) => k + 2);
  let vectors = [[]];
  for (let i = 0; i < n; i++) vectors = vectors.flatMap((vector) => entries.map((entry) => [...vector, entry]));
  return vectors.filter((vector) => vector.reduce((a, b) => a + b) === n * (n + 1));
}

function permutations(n) {
  if (n === 0) return [[]];
  return permutations(n - 1).flatMap((rest) => Array.from({ length: n }, (_, at) => rest.toSpliced(at, 0, n)));
}

/** The yes-vectors of n entries, as text, from the definition. */
export function yesVectors(n) {
  const all = permutations(n);
  return new Set(all.flatMap((first) => all.map((second) => String(first.map((value, i) => value + second[i])))));
}
