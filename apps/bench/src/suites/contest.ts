/** Runs several solvers on the same instances, and holds their answers against each other. */
import type { FamilyName } from "@filterplan/experiments";
import type { Criterion } from "@filterplan/model";
import { min, permute, range } from "d3-array";
import { faultsIn, isProven, type Outcome } from "../run/task.js";
import type { Context } from "../suite.js";

/** The default solver. */
export const OURS = "auto";

export const LABELS: Readonly<Record<string, string>> = {
  auto: "filterplan",
  "ilp-period": "HiGHS",
  "ilp-latency-compact": "HiGHS",
  "ilp-latency": "HiGHS, the paper's program",
  "cp-sat": "CP-SAT",
  "greedy-min": "greedy-min",
  "cheapest-first": "cheapest first",
  "by-rank": "cost/(1 − σ)",
};

export const PROGRAM: Readonly<Record<Criterion, string>> = { period: "ilp-period", latency: "ilp-latency-compact" };

export interface Contest {
  readonly minimize: Criterion;
  readonly family: FamilyName;
  readonly services: number;
  readonly instances: number;
  readonly timeLimit: number;
  /** The first is {@link OURS}. */
  readonly solvers: readonly string[];
}

export interface Standings extends Contest {
  /** By solver, then by instance. */
  readonly outcomes: Readonly<Record<string, readonly Outcome[]>>;
  /** The best value that any solver found, by instance. */
  readonly best: readonly number[];
}

/** Values closer than this are the same. */
export const TIE = 1e-9;
/** A peer proves to a tolerance of its own, so its optimum may be this far above the true one. */
const PEER_TOLERANCE = 1e-4;

export async function hold(contest: Contest, { pool, seed }: Context): Promise<Standings> {
  const { minimize, family, services, instances, timeLimit, solvers } = contest;
  const recipes = range(instances).map((k) => ({ family, services, seed: seed + k, goal: { minimize } }));
  const lists = await Promise.all(
    solvers.map((solver) => pool.run(recipes.map((recipe) => ({ recipe, solver, timeLimit })))),
  );
  const best = range(instances).map((k) => min(lists, (list) => list[k].value) as number);
  return { ...contest, best, outcomes: Object.fromEntries(solvers.map((solver, k) => [solver, lists[k]])) };
}

/** The standings on only those instances for which every solver was called. */
export function contested(standings: Standings): Standings {
  const lists = Object.entries(standings.outcomes);
  const kept = range(standings.instances).filter((k) => lists.every(([, list]) => !list[k].wasSpared));
  const outcomes = Object.fromEntries(lists.map(([solver, list]) => [solver, permute(list, kept)]));
  return { ...standings, instances: kept.length, outcomes, best: permute(standings.best, kept) };
}

/** How many instances a solver proved, of those for which it was called. */
export function proofsIn(outcomes: readonly Outcome[]): string {
  const called = outcomes.filter(({ wasSpared }) => !wasSpared);
  return `${called.filter(isProven).length}/${called.length}`;
}

export function titleOf({ family, services }: Contest): string {
  return `\`${family}\`, n = ${services}`;
}

/** Crashes and wrong answers, and every proof or bound that another solver's plan refutes. */
export function faultsOf({ outcomes, best, minimize, family, services }: Standings): string[] {
  return Object.entries(outcomes).flatMap(([solver, list]) => [
    ...faultsIn(list),
    ...list.flatMap((outcome, k) => {
      const claim = isProven(outcome) ? outcome.value : outcome.lowerBound;
      if (claim <= best[k] * (1 + (solver === OURS ? 2 * TIE : PEER_TOLERANCE))) return [];
      return `${solver} proves ${claim}, but a plan has ${best[k]} (${minimize}, ${family}, n = ${services}, instance ${k})`;
    }),
  ]);
}
