/** What a plan's stages can do on its own machines, and on one more. */
import type { Sized } from "@filterplan/model";
import { sum } from "./arrays.js";
import type { Allowance } from "./options.js";
import type { Problem } from "./problem.js";
import { Incumbent } from "./search/incumbent.js";
import { search } from "./search/search.js";
import type { Solution } from "./search/solution.js";
import { complete } from "./staffing/relaxation.js";

const WORK = 1.5e6;

/** The most throughput found for the same stages on the same machines, and one more of the kind `extra`. */
export async function restaff(
  problem: Problem,
  plan: Solution,
  allowance: Allowance,
  extra?: number,
): Promise<Solution> {
  const kinds = problem.kinds.map((kind, k) => {
    const count = sum(plan.machines.map(({ kind, count }) => (kind === k ? count : 0))) + Number(k === extra);
    const spare = { ...kind.pools[0], count: Math.min(1e9, kind.pools[0].count + 1) };
    return {
      ...kind,
      count: Math.min(count, kind.count + spare.count - kind.pools[0].count),
      pools: kind.pools.with(0, spare),
    };
  });
  const incumbent = new Incumbent({ ...problem, kinds }, {});
  incumbent.offer(plan.stages, plan.machines);
  const budget = allowance.take(1 / (1 + kinds.length - (extra ?? -1)), WORK);
  await search(incumbent, complete(plan.stages), { budget, seed: allowance.seed, gap: 1e-6 });
  return incumbent.best ?? plan;
}

/** Gives nothing if the limits stop it, since a figure of 0 would then mislead. */
export async function oneMoreOf(problem: Problem, plan: Solution, allowance: Allowance): Promise<Sized["oneMore"]> {
  const gains = [];
  for (const [k, { pools }] of problem.kinds.entries()) {
    const { period } = await restaff(problem, plan, allowance, k);
    if (period === 0 || allowance.total.reached()) return undefined;
    gains.push({ server: pools[0].id, adds: Number((1 / period - 1 / plan.period).toPrecision(9)) });
  }
  return gains;
}
