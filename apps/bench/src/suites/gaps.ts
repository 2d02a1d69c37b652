/** Every goal of `solve`, on an easy family and on the hardest. Work limits it, so any machine gives the same table. */
import type { FamilyName } from "@filterplan/experiments";
import { max, range } from "d3-array";
import { count, percent, seedRange, table } from "../report/format.js";
import type { Recipe } from "../run/recipe.js";
import { faultsIn, isProven, type Outcome } from "../run/task.js";
import type { Suite } from "../suite.js";
import { proofsIn } from "./contest.js";

const FULL = { services: 100, instances: 5, workLimit: 1e8 };
const QUICK = { services: 12, instances: 1, workLimit: 1e6 };
/** Far more seconds than the work takes. */
const TIME_LIMIT = 120;

const GOALS: Readonly<Record<string, Pick<Recipe, "goal" | "bounded">>> = {
  Period: { goal: { minimize: "period" } },
  "Period under a bound": { goal: { minimize: "period" }, bounded: true },
  Latency: { goal: { minimize: "latency" } },
  "Latency under a bound": { goal: { minimize: "latency" }, bounded: true },
  "Latency of a chain": { goal: { minimize: "latency", shape: "chain" } },
};
const KINDS = (["exp1", "weak"] satisfies FamilyName[]).flatMap((family) =>
  [false, true].map((precedence) => ({ family, precedence })),
);

function cell(outcomes: readonly Outcome[]): string {
  const gap = percent(max(outcomes, ({ gap }) => gap) as number);
  return outcomes.every(isProven) ? proofsIn(outcomes) : `${proofsIn(outcomes)}, ${gap}`;
}

export const gaps: Suite = {
  name: "gaps",
  summary: "proofs and gaps for every goal, on easy and on hard instances, at equal work",
  async run({ pool, quick, seed: first }) {
    const { services, instances, workLimit } = quick ? QUICK : FULL;
    const solveAll = (recipe: Recipe): Promise<Outcome[]> =>
      pool.share(
        range(first, first + instances).map((seed) => ({
          recipe: { ...recipe, seed },
          solver: "auto",
          timeLimit: TIME_LIMIT,
          workLimit,
        })),
      );
    const byGoal = await Promise.all(
      Object.values(GOALS).map((goal) => Promise.all(KINDS.map((kind) => solveAll({ ...kind, ...goal, services })))),
    );
    const markdown = table(
      ["Goal", ...KINDS.map(({ family, precedence }) => `\`${family}\`${precedence ? ", precedence" : ""}`)],
      Object.keys(GOALS).map((goal, k) => [goal, ...byGoal[k].map(cell)]),
    );
    const method = `n = ${services}, ${seedRange(first, instances)}, with a work limit of ${count(workLimit)}.`;
    return { tables: [{ name: "gaps", markdown, method, faults: faultsIn(byGoal.flat(2)) }] };
  },
};
