import type { Comparison } from "./close-calls.js";

/** The numbers `from..to − 1`. */
export function range(from: number, to: number): number[] {
  const numbers: number[] = [];
  for (let number = from; number < to; number++) numbers.push(number);
  return numbers;
}

/** Each service's place in an order of them all. */
export function placesIn(order: readonly number[]): number[] {
  const places = order.slice();
  for (let place = 0; place < order.length; place++) places[order[place]] = place;
  return places;
}

/**
 * The allocation for fixed volumes: the rank of each service's server. A service's load is its volume × cost. Giving
 * the largest load the fastest server, and so on down, makes both the largest time and the sum of the times least:
 * undoing a swap never raises either. `compare` settles the order of loads whose logarithms are within `rounding`.
 */
export function ranksByLoad(logLoad: Float64Array, rounding = 0, compare: Comparison = () => 0): number[] {
  const heavierFirst: Comparison = (a, b) =>
    (Math.abs(logLoad[b] - logLoad[a]) <= 2 * rounding ? compare(b, a) : logLoad[b] - logLoad[a]) || 0;
  return placesIn(range(0, logLoad.length).sort(heavierFirst));
}
