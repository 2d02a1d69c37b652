import { type Fraction, type Problem, ratio } from "@filterplan/model";
import { nameOf, type ProgramBuilder, sumOf } from "../program/program.js";

/** Servers of one speed. A program does not tell them apart, which spares the solver their permutations. */
export interface Tier {
  readonly speed: Fraction;
  readonly logSpeed: number;
  /** The pool of each server. */
  readonly pools: readonly number[];
}

/** The n fastest servers, by decreasing speed. No plan gains from a slower one. */
export function tiersOf(problem: Problem): Tier[] {
  const tiers: (Tier & { pools: number[] })[] = [];
  for (const pool of problem.servers) {
    const { speed, logSpeed } = problem.pools[pool];
    const last = tiers.at(-1);
    if (last && ratio.compare(last.speed, speed) === 0) last.pools.push(pool);
    else tiers.push({ speed, logSpeed, pools: [pool] });
  }
  return tiers;
}

/** A binary variable that puts a service on a server of a tier. */
export interface Placement {
  readonly service: number;
  readonly tier: number;
  readonly variable: number;
}

/** Each service runs on exactly one server, and each server runs one service. */
export function requireAllocation(
  builder: ProgramBuilder,
  size: number,
  tiers: readonly Tier[],
  placements: readonly Placement[],
): void {
  for (let i = 0; i < size; i++) {
    builder.require(nameOf("service", i), sumOf(variablesOf(placements, ({ service }) => service === i)), "=", 1);
  }
  for (const [u, { pools }] of tiers.entries()) {
    // There are exactly n servers in the tiers, so none is left idle.
    builder.require(nameOf("server", u), sumOf(variablesOf(placements, ({ tier }) => tier === u)), "=", pools.length);
  }
}

export function variablesOf<T extends Placement>(placements: readonly T[], test: (placement: T) => boolean): number[] {
  return placements.filter(test).map(({ variable }) => variable);
}

/** The placements that a solution makes, in the order given. */
export function chosenPlacements<T extends Placement>(placements: readonly T[], values: ArrayLike<number>): T[] {
  return placements.filter(({ variable }) => values[variable] > 0.5);
}
