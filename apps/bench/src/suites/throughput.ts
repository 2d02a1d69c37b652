/** The least latency at a given throughput, with replication. Work limits it, so any machine gives the same table. */
import type { FamilyName } from "@filterplan/experiments";
import { max, mean, range } from "d3-array";
import { count, percent, seedRange, table } from "../report/format.js";
import type { Recipe } from "../run/recipe.js";
import { faultsIn, isProven, type Outcome } from "../run/task.js";
import type { Suite } from "../suite.js";
import { proofsIn } from "./contest.js";

/** Each column's size and work limit. */
const COLUMNS = [
  [12, 1e8],
  [12, 1e9],
  [50, 1e8],
];
const INSTANCES = 5;
const QUICK = { instances: 1, workShare: 0.01 };
const PERIOD_FACTOR = 1.2;
/** Far more seconds than the work takes. */
const TIME_LIMIT = 300;

const KINDS = (["exp3", "weak", "mixed"] satisfies FamilyName[]).flatMap((family) =>
  [false, true].map((precedence) => ({ family, precedence })),
);

function recipeOf(kind: (typeof KINDS)[number], services: number, seed: number): Recipe {
  const servers = [1, 2, 5].map((speed) => ({ id: `speed-${speed}`, speed, count: services }));
  return { ...kind, services, seed, servers, goal: { replicate: true }, periodFactor: PERIOD_FACTOR };
}

function cell(outcomes: readonly Outcome[]): string {
  const gaps = [mean(outcomes, ({ gap }) => gap), max(outcomes, ({ gap }) => gap)].map((gap) => percent(gap as number));
  return outcomes.every(isProven) ? proofsIn(outcomes) : `${proofsIn(outcomes)}, ${gaps.join(" / ")}`;
}

export const throughput: Suite = {
  name: "throughput",
  summary: "the least latency at a given throughput, replicated on three pools, at equal work",
  async run({ pool, quick, seed: first }) {
    const instances = quick ? QUICK.instances : INSTANCES;
    const columns = COLUMNS.map(([services, work]) => [services, quick ? work * QUICK.workShare : work]);
    const solveAll = (kind: (typeof KINDS)[number], [services, workLimit]: number[]): Promise<Outcome[]> =>
      pool.share(
        range(first, first + instances).map((seed) => ({
          recipe: recipeOf(kind, services, seed),
          solver: "auto",
          timeLimit: TIME_LIMIT,
          workLimit,
        })),
      );
    const byKind = await Promise.all(KINDS.map((kind) => Promise.all(columns.map((column) => solveAll(kind, column)))));
    const markdown = table(
      ["Family", ...columns.map(([services, work]) => `n = ${services}, work ${count(work)}`)],
      KINDS.map(({ family, precedence }, k) => [
        `\`${family}\`${precedence ? ", precedence" : ""}`,
        ...byKind[k].map(cell),
      ]),
    );
    const method = `Each cell has ${seedRange(first, instances)}.`;
    return { tables: [{ name: "throughput", markdown, method, faults: faultsIn(byKind.flat(2)) }] };
  },
};
