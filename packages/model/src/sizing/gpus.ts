/** Bin packing: a part of a GPU cannot straddle two. */
import type Fraction from "fraction.js";
import { gcd } from "../numbers/ratio.js";

/** Whether so many pieces of each size fit on a machine's GPUs. A piece is whole GPUs, or a part of one. */
export function packs(pieces: readonly (readonly [size: Fraction, count: number])[], gpus: Fraction): boolean {
  const whole = pieces.reduce((unit, [{ d }]) => (unit * d) / gcd(unit, d), 1n);
  let bins = gpus.n / gpus.d;
  const counts = new Map<bigint, bigint>();
  for (const [{ n, d }, count] of pieces.filter(([, count]) => count > 0)) {
    const size = (n * whole) / d;
    if (d === 1n) bins -= n * BigInt(count);
    else counts.set(size, (counts.get(size) ?? 0n) + BigInt(count));
  }
  const sorted = [...counts].sort(([a], [b]) => (a > b ? -1 : 1));
  const sizes = sorted.map(([size]) => size);
  const left = sorted.map(([, count]) => count);
  return binsOfFirstFit(sizes, [...left], whole) <= bins || packsExactly(sizes, left, whole, bins);
}

const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);

/** First fit decreasing, which takes all the bins that are filled alike at once. It is optimal for one size. */
function binsOfFirstFit(sizes: readonly bigint[], left: bigint[], whole: bigint): bigint {
  let bins = 0n;
  while (left.some((count) => count > 0n)) {
    let room = whole;
    const taken = sizes.map((size, at) => {
      const count = least(left[at], room / size);
      room -= count * size;
      return count;
    });
    const alike = taken.flatMap((count, at) => (count > 0n ? left[at] / count : [])).reduce(least);
    for (const [at, count] of taken.entries()) left[at] -= alike * count;
    bins += alike;
  }
  return bins;
}

/** Bin completion, a bin at a time: what can be left over after each, without wasting more room than there is to spare. */
function packsExactly(sizes: readonly bigint[], counts: readonly bigint[], whole: bigint, bins: bigint): boolean {
  const volume = (left: readonly bigint[]): bigint => left.reduce((sum, count, at) => sum + count * sizes[at], 0n);
  if (sizes.length < 2) return false;
  let states = [counts];
  for (let free = bins - 1n; free >= 0n && states.length > 0; free--) {
    const next = states
      .flatMap((left) => completions(sizes, left, whole))
      .filter((left) => volume(left) <= free * whole);
    states = [...new Map(next.map((left) => [left.join(), left])).values()];
  }
  return bins > 0n && states.length > 0;
}

/** What is left after each way to fill a bin that holds the largest piece and has no room for another. */
function completions(sizes: readonly bigint[], left: readonly bigint[], whole: bigint): bigint[][] {
  const largest = left.findIndex((count) => count > 0n);
  const fill = (rest: bigint[], room: bigint): bigint[][] => {
    const at = rest.length;
    if (at === sizes.length) return rest.some((count, j) => count > 0n && sizes[j] <= room) ? [] : [rest];
    const ways: bigint[][] = [];
    for (let count = least(left[at], room / sizes[at]); count >= (at === largest ? 1n : 0n); count--) {
      ways.push(...fill([...rest, left[at] - count], room - count * sizes[at]));
    }
    return ways;
  };
  return fill([], whole);
}
