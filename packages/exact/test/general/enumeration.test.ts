import {
  type Criterion,
  compile,
  type GoalInput,
  type InstanceInput,
  logOf,
  logOfFigure,
  type NativeAlgorithm,
  otherCriterion,
  parseNumber,
  type Ratio,
  ratio,
} from "@filterplan/model";
import { describe, expect, test } from "vitest";
import { allocationSearch } from "../../src/allocation/allocation-search.js";
import { leastLoads } from "../../src/chain/bounds/least-loads.js";
import { leastWork } from "../../src/chain/bounds/least-work.js";
import { chainSearch } from "../../src/chain/chain-search.js";
import { everyChain, HAIR_UNDER, overAllocations, permutations, sample, staged, withPauses } from "./samples.js";

const criteria = ["period", "latency"] as const;
const seeds = (count: number) => [...Array(count).keys()];

/** The logarithm of the proven optimum, which is Infinity where there is no plan. */
function proven(algorithm: NativeAlgorithm, instance: InstanceInput): number {
  const [calm, other] = [algorithm(instance, { workLimit: 1e9 }), withPauses(algorithm, instance)].map((result) => {
    expect(result.stoppedBy).toBe("proof");
    return result.plan ? logOfFigure(result[result.goal.minimize]) : Infinity;
  });
  expect(other).toBeCloseTo(calm, 8);
  return calm;
}

/** No bound, and then bounds on the other criterion that are exactly this value and a hair under it. */
function goalsAt(minimize: Criterion, value: Ratio): GoalInput[] {
  const key = minimize === "period" ? "maxLatency" : "maxPeriod";
  const bound = ratio.toFraction(value);
  return [{ minimize }, { minimize, [key]: bound }, { minimize, [key]: bound.mul(HAIR_UNDER) }];
}

test.each(seeds(30))("allocation-search matches every allocation of sample %i", (seed) => {
  const minimize = seed % 3 === 2 ? "period" : "latency";
  const draw = (goal: GoalInput) => (seed % 2 ? staged : sample)(seed, seed < 3 ? 6 : 5, goal);
  const { exact } = allocationSearch(draw({ minimize })) as { exact: Record<Criterion, string> };
  for (const goal of goalsAt(minimize, parseNumber(exact[otherCriterion(minimize)]))) {
    const instance = draw(goal);
    expect(proven(allocationSearch, instance)).toBeCloseTo(overAllocations(instance), 8);
  }
});

test.each(seeds(10))("chain-search matches every order of sample %i", (seed) => {
  const chains = everyChain(sample(seed, 7));
  for (const minimize of criteria) {
    const other = otherCriterion(minimize);
    const ranked = chains.toSorted((a, b) => ratio.compare(a[minimize], b[minimize]));
    for (const goal of goalsAt(minimize, ranked[0][other])) {
      const bound = goal.maxPeriod ?? goal.maxLatency;
      const best = ranked.find((chain) => bound === undefined || ratio.compare(chain[other], parseNumber(bound)) <= 0);
      const found = proven(chainSearch, sample(seed, 7, { ...goal, shape: "chain" }));
      expect(found).toBeCloseTo(best ? logOf(best[minimize]) : Infinity, 8);
    }
  }
});

describe("the bounds on a chain", () => {
  const leastOf = (instance: InstanceInput) =>
    Math.min(...everyChain({ ...instance, servers: undefined }).map(({ latency }) => logOf(latency)));

  test("the least work is exact for a forest, and a bound otherwise", () => {
    for (const seed of seeds(40)) {
      const [forest, graph] = [1, 3].map((mostAfter) => sample(seed, 6, {}, mostAfter));
      const logWork = (instance: InstanceInput) => leastWork(compile(instance), seeds(6), seeds(6)).logWork;
      expect(logWork(forest)).toBeCloseTo(leastOf(forest), 10);
      expect(logWork(graph)).toBeLessThanOrEqual(leastOf(graph) + 1e-12);
    }
  });

  test("no order has a k-th smallest load below the k-th bound", () => {
    for (const seed of seeds(30)) {
      const problem = compile(sample(seed, 5));
      const bounds = leastLoads(problem, seeds(5));
      const holds = (order: number[]) =>
        Float64Array.from(order, (i, at) =>
          order.slice(0, at).reduce((log, j) => log + problem.logSelectivity[j], problem.logCost[i]),
        )
          .sort()
          .every((load, k) => bounds[k] <= load + 1e-12);
      expect(permutations(5).every(holds)).toBe(true);
    }
  });
});

test("a pipeline in one line is proven at once, with its largest load on the fastest server", () => {
  const instance = sample(1, 40, { minimize: "latency" }, 0);
  const services = instance.services.map((service, i, all) => ({ ...service, after: i ? [all[i - 1].id] : [] }));
  const result = allocationSearch({ ...instance, services }, { workLimit: 1e7 });
  const { logCost, logSelectivity, logSpeed } = compile(instance);
  const loads = logCost.map((log, i) => logSelectivity.slice(0, i).reduce((a, b) => a + b, log));
  const times = loads.toSorted((a, b) => b - a).map((load, rank) => Math.exp(load - logSpeed[rank]));
  expect(result).toMatchObject({
    status: "optimal",
    latency: expect.closeTo(
      times.reduce((a, b) => a + b),
      7,
    ),
  });
});

test("a large instance that is stopped early has a plan and a bound", () => {
  for (const [algorithm, shape] of [
    [allocationSearch, "any"],
    [chainSearch, "chain"],
  ] as const) {
    const instance = sample(1, 2000, { minimize: "latency", shape });
    const result = algorithm(instance, { workLimit: 5e6 });
    expect(result.status).toBe("feasible");
    expect(result.lowerBound).toBeGreaterThan(0);
    expect(result.plan && result.gap).toBeGreaterThan(0);
  }
});
