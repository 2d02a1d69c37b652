/**
 * The period and the latency of a plan in exact numbers.
 *
 * A latency is a sum of many products. All its terms are put over one denominator, so that each step is a product,
 * a sum or a comparison of whole numbers, and no common factor is looked for until the end.
 */
import type Fraction from "fraction.js";
import { bitLength, coprimeFraction, gcd, type Ratio, ratio } from "../numbers/ratio.js";
import type { Problem } from "../problem.js";
import { slowestPool, type Team, totalSpeed } from "./draft.js";
import type { Layout } from "./layout.js";

/** An exact value, with its denominator's factors, through which it is reduced far faster than as a whole. */
export interface Factored extends Ratio {
  readonly factors: readonly bigint[];
}

export function reduce({ n, d, factors }: Factored): Fraction {
  if (n === 0n) return coprimeFraction(0n, 1n);
  let [numerator, denominator] = [n, d];
  for (const factor of factors) {
    const common = gcd(factor, numerator % factor);
    if (common > 1n) [numerator, denominator] = [numerator / common, denominator / common];
  }
  return coprimeFraction(numerator, denominator);
}

/** A million digits. Longer values take seconds to work out. */
export const MOST_EXACT_BITS = 3_400_000;

/** About the most bits that the exact values of a problem's plans can take. */
export function exactBits({ cost, selectivity, speed }: Problem): number {
  let bits = 0;
  for (const { n, d } of selectivity) bits += Math.max(bitLength(n), bitLength(d));
  cost.forEach(({ d }, i) => {
    // Costs and speeds that share a part with their neighbour add nothing to a common denominator.
    if (i === 0 || d !== cost[i - 1].d) bits += bitLength(d);
    if (i === 0 || speed[i].n !== speed[i - 1].n) bits += bitLength(speed[i].n);
  });
  return bits;
}

/** Multiplies `start` by the selectivities of a service's ancestors, given the same product for earlier services. */
function scaledVolume(problem: Problem, layout: Layout, i: number, start: bigint, volumes: readonly bigint[]): bigint {
  const { base, rest } = layout.splitAncestors(i);
  if (base < 0) return start;
  const { n, d } = ratio.product([base, ...rest].map((j) => problem.selectivity[j]));
  return (volumes[base] / d) * n;
}

/** The largest time among `candidates`, which must hold a bottleneck. */
export function exactPeriod(
  problem: Problem,
  layout: Layout,
  teams: readonly Team[],
  candidates: readonly number[],
): Factored {
  // A few times are cheapest one by one. Many are cheapest in one sweep, which then names the bottleneck.
  const compared = candidates.length <= 4 ? candidates : [bottleneck(problem, layout, teams, new Set(candidates))];
  const times = compared.map((i): Factored => {
    const terms: Ratio[] = [ratio.over(problem.cost[i], totalSpeed(problem, teams[i]))];
    for (const j of layout.order) if (layout.isAncestor(j, i)) terms.push(problem.selectivity[j]);
    const { n, d } = ratio.product(terms);
    return { n, d, factors: terms.map((term) => term.d) };
  });
  return times.reduce((a, b) => (ratio.compare(b, a) > 0 ? b : a));
}

function bottleneck(problem: Problem, layout: Layout, teams: readonly Team[], candidates: Set<number>): number {
  let slowest = { service: -1, time: ratio.zero };
  sweep(problem, layout, (service, volume) => {
    if (!candidates.has(service)) return;
    const time = ratio.times(ratio.of(volume), ratio.over(problem.cost[service], totalSpeed(problem, teams[service])));
    if (slowest.service < 0 || ratio.compare(time, slowest.time) > 0) slowest = { service, time };
  });
  return slowest.service;
}

export function exactLatency(problem: Problem, layout: Layout, teams: readonly Team[]): Factored {
  const durations = problem.cost.map((cost, i) => ratio.over(cost, problem.pools[slowestPool(teams[i])].speed));
  const factors = problem.selectivity.map(({ d }) => d);
  let common = 1n;
  for (const { d } of durations) {
    const missing = d / gcd(d, common % d);
    if (missing > 1n) factors.push(missing);
    common *= missing;
  }
  const finish = new Array<bigint>(problem.size);
  let latency = 0n;
  const visit = (i: number, volume: bigint): void => {
    let start = 0n;
    for (const j of layout.after[i]) if (finish[j] > start) start = finish[j];
    finish[i] = start + (volume / durations[i].d) * durations[i].n;
    if (finish[i] > latency) latency = finish[i];
  };
  const d = sweep(problem, layout, visit, common, finish);
  return { n: latency, d, factors };
}

/**
 * Visits the services in running order, each with its volume times the returned scale, which is `unit` times the
 * denominators of all selectivities. Volumes, and the entries of `scratch`, are dropped after their last use.
 */
function sweep(
  problem: Problem,
  layout: Layout,
  visit: (service: number, volume: bigint) => void,
  unit = 1n,
  scratch: bigint[] = [],
): bigint {
  const scale = unit * ratio.product(problem.selectivity).d;
  const volumes = new Array<bigint>(problem.size);
  const lastUser = layout.order.map((_, i) => i);
  for (const i of layout.order) for (const j of layout.after[i]) lastUser[j] = i;
  let last: { after?: readonly number[]; volume: bigint } = { volume: scale };
  for (const i of layout.order) {
    const after = layout.after[i];
    if (after !== last.after) last = { after, volume: scaledVolume(problem, layout, i, scale, volumes) };
    volumes[i] = last.volume;
    visit(i, last.volume);
    for (const j of [i, ...after]) if (lastUser[j] === i) volumes[j] = scratch[j] = 0n;
  }
  return scale;
}
