/** The least latency with one server a service, with and without a bound on the period. Work limits it, not time. */
import { type FamilyName, generate } from "@filterplan/experiments";
import { createInstance, type Instance } from "@filterplan/model";
import { solve } from "@filterplan/planner";
import { max, mean, range } from "d3-array";
import { count, percent, seedRange, table } from "../report/format.js";
import { validate } from "../run/validate.js";
import type { Suite } from "../suite.js";

const FULL = { services: 50, instances: 10, workLimit: 1e8 };
const QUICK = { services: 12, instances: 1, workLimit: 1e6 };
/** The bound, as a multiple of the least period. */
const SLACK = 1.2;

async function withPeriodBound(instance: Instance, workLimit: number): Promise<Instance> {
  const fastest = await solve({ ...instance, goal: { minimize: "period" } }, { workLimit, breakTies: false });
  return createInstance({ ...instance, goal: { minimize: "latency", maxPeriod: SLACK * Number(fastest.period) } });
}

/** How many were proven, and the mean and the worst gap. */
async function cellsOf(instances: readonly Instance[], workLimit: number): Promise<string[]> {
  const gaps: number[] = [];
  for (const instance of instances) {
    gaps.push(validate(instance, await solve(instance, { workLimit, breakTies: false })).gap);
  }
  const proven = gaps.filter((gap) => gap === 0).length;
  return [`${proven}/${gaps.length}`, `${percent(mean(gaps) as number)} / ${percent(max(gaps) as number)}`];
}

export const oneServer: Suite = {
  name: "one-server",
  summary: "the latency with one server a service, under a bound on the period and without",
  async run({ quick, seed: first }) {
    const { services, instances, workLimit } = quick ? QUICK : FULL;
    const rows: string[][] = [];
    for (const family of ["exp3", "weak", "mixed"] satisfies FamilyName[]) {
      for (const precedence of [false, true]) {
        const free = range(first, first + instances).map((seed) =>
          generate({ family, services, seed, precedence, goal: { minimize: "latency" } }),
        );
        const bounded = await Promise.all(free.map((instance) => withPeriodBound(instance, workLimit / 5)));
        const cells = [...(await cellsOf(free, workLimit)), ...(await cellsOf(bounded, workLimit))];
        rows.push([`\`${family}\``, precedence ? "yes" : "no", ...cells]);
      }
    }
    const gap = "Gap: mean / worst";
    const markdown = table(["Family", "Precedence", "No bound: proven", gap, "Under a bound: proven", gap], rows);
    const method = `n = ${services}, ${seedRange(first, instances)}, with a work limit of ${count(workLimit)}. The bound is ${SLACK} times the least period found with a fifth of that work.`;
    return { tables: [{ name: "one-server", markdown, method }] };
  },
};
