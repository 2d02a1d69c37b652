/** Runs several solvers on the same instances, and holds their answers against each other. */
import type { FamilyName } from "@filterplan/experiments";
import type { Criterion } from "@filterplan/model";
import { max, min, range } from "d3-array";
import { digits, duration, percent, table } from "../report/format.js";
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

/** A table of the instances on which a peer found a better plan than ours, or a proof before we did. */
export function lossesTable(all: readonly Standings[]): string {
  const rows = all.flatMap((standings) =>
    standings.solvers.slice(1).flatMap((peer) => {
      const pairs = standings.outcomes[OURS].map((ours, k) => ({ ours, theirs: standings.outcomes[peer][k] }));
      const better = pairs.filter(({ ours, theirs }) => theirs.value < ours.value * (1 - TIE));
      const sooner = pairs.filter(
        ({ ours, theirs }) => isProven(theirs) && (!isProven(ours) || theirs.seconds < ours.seconds),
      );
      const row = (cases: unknown[], how: string): string[][] =>
        cases.length > 0
          ? [[standings.minimize, titleOf(standings), LABELS[peer], `${cases.length}/${pairs.length}`, how]]
          : [];
      const margin = max(better, ({ ours, theirs }) => 1 - theirs.value / ours.value) ?? 0;
      const lead = max(sooner, ({ ours, theirs }) => ours.seconds - theirs.seconds) ?? 0;
      return [
        ...row(better, `a better plan, by up to ${percent(margin)}`),
        ...row(sooner, `an earlier proof, by up to ${duration(Math.max(0, lead))}`),
      ];
    }),
  );
  if (rows.length > 0) return table(["Goal", "Instances", "Lost to", "Cases", "How"], rows);
  const total = all.reduce((sum, { instances }) => sum + instances, 0);
  return `On none of these ${digits(total, 9)} instances did a peer find a better plan, or a proof sooner.`;
}
