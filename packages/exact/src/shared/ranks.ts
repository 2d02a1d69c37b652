/**
 * The allocation for fixed volumes. A service's load is its volume × cost. Giving the largest load the fastest server,
 * and so on down, makes both the largest time and the sum of the times least: undoing a swap never raises either.
 */

/** The rank of each service's server, from the logarithms of the loads. */
export function ranksByLoad(logLoad: ArrayLike<number>): Int16Array {
  return ranksByExactLoad(logLoad, 0, () => 0);
}

/** The same, where `compare` settles the order of two loads that are not 0 and are within `rounding` of each other. */
export function ranksByExactLoad(
  logLoad: ArrayLike<number>,
  rounding: number,
  compare: (a: number, b: number) => number,
): Int16Array {
  const ranks = new Int16Array(logLoad.length);
  Array.from(logLoad, (_, service) => service)
    .sort((a, b) => (Math.abs(logLoad[b] - logLoad[a]) <= 2 * rounding ? compare(b, a) : logLoad[b] - logLoad[a]) || 0)
    .forEach((service, rank) => {
      ranks[service] = rank;
    });
  return ranks;
}
