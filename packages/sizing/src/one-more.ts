/** What a plan's stages can do on its own machines, and on one more. */
import type { Sized } from "@filterplan/model";
import { sum } from "./arrays.js";
import { Simplex } from "./lp/simplex.js";
import { type Allowance, runWithin } from "./options.js";
import type { Problem } from "./problem.js";
import { Incumbent } from "./search/incumbent.js";
import { search } from "./search/search.js";
import type { Solution } from "./search/solution.js";
import { complete, Relaxation } from "./staffing/relaxation.js";

const WORK = 1.5e6;
/** Past this many machines, one more adds less than two packings differ by, so the relaxation is the better judge. */
const MANY = 200;

/** A search that starts from the plan, with only the plan's machines and one more of the kind `extra`. */
function onItsMachines(problem: Problem, plan: Solution, extra?: number): Incumbent {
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
  return incumbent;
}

/** The most throughput found for the same stages on those machines. */
export async function restaff(
  problem: Problem,
  plan: Solution,
  allowance: Allowance,
  extra?: number,
): Promise<Solution> {
  const incumbent = onItsMachines(problem, plan, extra);
  const budget = allowance.take(1 / (1 + problem.kinds.length - (extra ?? -1)), WORK);
  await search(incumbent, complete(plan.stages), { budget, seed: allowance.seed, gap: 1e-6 });
  return incumbent.best ?? plan;
}

/** The period of the relaxation on those machines, or 0 if it is not solved. */
async function relaxedPeriod(problem: Problem, plan: Solution, allowance: Allowance, extra?: number): Promise<number> {
  const { problem: own, aim } = onItsMachines(problem, plan, extra);
  const relaxation = new Relaxation(own, { ...aim, least: 0 }, complete(plan.stages));
  const simplex = Simplex.of(relaxation.program);
  const budget = allowance.take(1, 10 * WORK);
  await runWithin(budget, simplex.solve(budget));
  return simplex.status === "optimal" ? relaxation.valueAt(simplex.objective) : 0;
}

/** Gives nothing if the limits stop it, since a figure of 0 would then mislead. */
export async function oneMoreOf(problem: Problem, plan: Solution, allowance: Allowance): Promise<Sized["oneMore"]> {
  const isLarge = sum(plan.machines.map(({ count }) => count)) > MANY;
  const before = isLarge ? await relaxedPeriod(problem, plan, allowance) : plan.period;
  const gains = [];
  for (const [k, { pools }] of problem.kinds.entries()) {
    const after = isLarge
      ? await relaxedPeriod(problem, plan, allowance, k)
      : (await restaff(problem, plan, allowance, k)).period;
    if (before === 0 || after === 0 || allowance.total.reached()) return undefined;
    const adds = after < before * (1 - 1e-12) ? 1 / after - 1 / before : 0;
    gains.push({ server: pools[0].id, adds: Number(adds.toPrecision(9)) });
  }
  return gains;
}
