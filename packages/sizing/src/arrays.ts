export function sum(values: readonly number[]): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += a[at] * b[at];
  return total;
}

/** The whole numbers from `from` up to, but not including, `to`. */
export function range(from: number, to: number): number[] {
  const numbers: number[] = [];
  for (let number = from; number < to; number++) numbers.push(number);
  return numbers;
}

/** The first item with the least key. There must be one. */
export function leastBy<T>(items: readonly T[], key: (item: T) => number): T {
  const keys = items.map(key);
  return items[keys.reduce((best, value, at) => (value < keys[best] ? at : best), 0)];
}
