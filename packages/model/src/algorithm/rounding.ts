/**
 * How far rounding can bend a proof. Searches compare sums of logarithms, and each addition is off by up to half a unit
 * in the last place of the sum. That is nothing for ordinary numbers, but passes 10⁻⁹ with a few dozen near 10^±19000.
 */
import type Fraction from "fraction.js";
import { split } from "../numbers/log.js";
import { coprimeFraction, type Ratio } from "../numbers/ratio.js";
import type { Problem } from "../problem.js";

/**
 * The most by which rounding can move the difference between the logarithms of two plans near the optimum.
 *
 * It is tighter than `problem.rounding`, since a volume counts only while its service takes a share of the value. Some
 * service with a cost has only free ancestors, so no value is under the least cost behind the free filters. A volume
 * that counts is therefore no further under 1 than those filters and the spans of the costs and speeds. On the way there
 * it can have been larger or smaller by the expanders, of which a best plan needs only those that something must follow.
 */
export function proofError(problem: Problem): number {
  const { size, goal, logCost, logSelectivity, successors, pools } = problem;
  let [all, swing, cheapest, dearest] = [0, 0, Infinity, -Infinity];
  logSelectivity.forEach((log, i) => {
    const isFree = logCost[i] === -Infinity;
    if (!isFree) [cheapest, dearest] = [Math.min(cheapest, logCost[i]), Math.max(dearest, logCost[i])];
    if (log === -Infinity) return;
    all += Math.abs(log);
    if (log < 0 ? isFree : goal.shape === "chain" || successors[i].length > 0) swing += Math.abs(log);
  });
  if (cheapest > dearest) return 0;
  const fastest = logFastest(problem);
  const slowest = pools[pools.length - 1].logSpeed;
  const volume = Math.min(all, swing + (dearest - cheapest) + (fastest - slowest), largestInLine(problem));
  const largestSum = volume + Math.max(dearest, -cheapest) + Math.max(fastest, -slowest) + Math.log(size);
  return (size + 8) * Number.EPSILON * largestSum;
}

/** Where the precedences leave one order, the volumes are known: the largest size of their logarithms. Else Infinity. */
function largestInLine({ order, predecessors, logSelectivity }: Problem): number {
  if (order.some((service, k) => k > 0 && !predecessors[service].includes(order[k - 1]))) return Infinity;
  let [sum, largest] = [0, 0];
  for (const service of order) {
    sum += logSelectivity[service];
    largest = Math.max(largest, Math.abs(sum));
  }
  return largest;
}

/** A bound that sums no logarithms, so that rounding cannot bend it: some service takes the whole input. */
export function logFirstServiceBound(problem: Problem): number {
  const least = problem.logCost.reduce(
    (least, log, i) => (problem.predecessors[i].length > 0 ? least : Math.min(least, log)),
    Infinity,
  );
  return least - logFastest(problem);
}

/** The speed of the fastest server or, with replication, a speed that all of them together do not pass. */
function logFastest({ goal, pools }: Problem): number {
  return pools[0].logSpeed + (goal.replicate ? Math.log(pools.reduce((sum, { count }) => sum + count, 0)) : 0);
}

/** A short number that is under a value by nine parts in 10¹⁰. The value is not 0. */
export function justUnder(value: Ratio): Fraction {
  const { mantissa, exponent } = split(value);
  const shift = 52 - Math.ceil(Math.log2(mantissa));
  const odd = BigInt(Math.floor(mantissa * (1 - 9e-10) * 2 ** shift)) | 1n;
  const power = BigInt(exponent - shift);
  return power < 0n ? coprimeFraction(odd, 1n << -power) : coprimeFraction(odd << power, 1n);
}
