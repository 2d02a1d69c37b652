/** The least latency at a given throughput. Work limits each search, so any machine gives the same tables. */
import type { FamilyName } from "@filterplan/experiments";
import { range } from "d3-array";
import { count, seedRange, table } from "../report/format.js";
import type { Pool } from "../run/pool.js";
import type { Recipe } from "../run/recipe.js";
import { faultsIn, isProven, type Outcome, type Task } from "../run/task.js";
import type { Suite } from "../suite.js";
import { proofsIn } from "./contest.js";
import { gapsIn } from "./search-suite.js";

/** The bound, as a multiple of the least period found. */
const PERIOD_FACTOR = 1.2;
/** Far more seconds than the work takes. */
const TIME_LIMIT = 300;

const KINDS = (["exp3", "weak", "mixed"] satisfies FamilyName[]).flatMap((family) =>
  [false, true].map((precedence) => ({ family, precedence })),
);

/** With `periodSearch`, that finds a period first, and the latency is sought under the bound that it gives. */
async function leastLatency(
  pool: Pool,
  recipe: Recipe,
  workLimit: number,
  periodSearch?: Pick<Task, "solver" | "workLimit">,
): Promise<Outcome> {
  const [fastest] = periodSearch ? await pool.run([{ recipe, timeLimit: TIME_LIMIT, ...periodSearch }]) : [];
  if (fastest?.fault) return fastest;
  const goal = { ...recipe.goal, minimize: "latency", maxPeriod: fastest && PERIOD_FACTOR * fastest.value } as const;
  const [outcome] = await pool.run([{ recipe: { ...recipe, goal }, solver: "auto", timeLimit: TIME_LIMIT, workLimit }]);
  return outcome;
}

export const oneServer: Suite = {
  name: "one-server",
  summary: "the latency with one server a service, under a bound on the period and without",
  async run({ pool, quick, seed: first }) {
    const [services, instances, workLimit] = quick ? [12, 1, 1e6] : [50, 10, 1e8];
    const seeds = range(first, first + instances);
    const columns = [undefined, { solver: "auto", workLimit: workLimit / 5 }];
    const solveAll = (kind: (typeof KINDS)[number], periodSearch: (typeof columns)[number]): Promise<Outcome[]> =>
      Promise.all(seeds.map((seed) => leastLatency(pool, { ...kind, services, seed }, workLimit, periodSearch)));
    const byKind = await Promise.all(KINDS.map((kind) => Promise.all(columns.map((column) => solveAll(kind, column)))));
    const gap = "Gap: mean / worst";
    const markdown = table(
      ["Family", "Precedence", "No bound: proven", gap, "Under a bound: proven", gap],
      KINDS.map(({ family, precedence }, k) => [
        `\`${family}\``,
        precedence ? "yes" : "no",
        ...byKind[k].flatMap((outcomes) => [proofsIn(outcomes), gapsIn(outcomes)]),
      ]),
    );
    const method = `n = ${services}, ${seedRange(first, instances)}, with a work limit of ${count(workLimit)}. The bound is ${PERIOD_FACTOR} times the least period found with a fifth of that work.`;
    return { tables: [{ name: "one-server", markdown, method, faults: faultsIn(byKind.flat(2)) }] };
  },
};

/** Each column's size and work limit. */
const REPLICATED = [
  [12, 1e8],
  [12, 1e9],
  [50, 1e8],
];

export const throughput: Suite = {
  name: "throughput",
  summary: "the least latency at a given throughput, replicated on three pools, at equal work",
  async run({ pool, quick, seed: first }) {
    const seeds = range(first, first + (quick ? 1 : 5));
    const columns = REPLICATED.map(([services, work]) => [services, quick ? work / 100 : work]);
    const periodSearch = { solver: "replicated-period", workLimit: 1e7 };
    const solveAll = (kind: (typeof KINDS)[number], [services, workLimit]: number[]): Promise<Outcome[]> => {
      const servers = [1, 2, 5].map((speed) => ({ id: `speed-${speed}`, speed, count: services }));
      const recipe = { ...kind, services, servers, goal: { replicate: true } };
      return Promise.all(seeds.map((seed) => leastLatency(pool, { ...recipe, seed }, workLimit, periodSearch)));
    };
    const byKind = await Promise.all(KINDS.map((kind) => Promise.all(columns.map((column) => solveAll(kind, column)))));
    const cell = (outcomes: readonly Outcome[]): string =>
      outcomes.every(isProven) ? proofsIn(outcomes) : `${proofsIn(outcomes)}, ${gapsIn(outcomes)}`;
    const markdown = table(
      ["Family", ...columns.map(([services, work]) => `n = ${services}, work ${count(work)}`)],
      KINDS.map(({ family, precedence }, k) => [
        `\`${family}\`${precedence ? ", precedence" : ""}`,
        ...byKind[k].map(cell),
      ]),
    );
    const method = `Each cell has ${seedRange(first, seeds.length)}.`;
    return { tables: [{ name: "throughput", markdown, method, faults: faultsIn(byKind.flat(2)) }] };
  },
};
