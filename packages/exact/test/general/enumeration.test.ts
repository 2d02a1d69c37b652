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
import { leastLoads } from "../../src/chain/least-loads.js";
import { leastWork } from "../../src/chain/least-work.js";
import { allocationSearch, chainSearch } from "../../src/index.js";
import { everyChain, HAIR_UNDER, overAllocations, permutations, sample } from "./samples.js";

const criteria = ["period", "latency"] as const;
const seeds = (count: number) => [...Array(count).keys()];

/** The logarithm of the proven optimum, which is Infinity where there is no plan. */
function proven(algorithm: NativeAlgorithm, instance: InstanceInput): number {
  const result = algorithm(instance, { workLimit: 1e9 });
  expect(result.stoppedBy).toBe("proof");
  return result.plan ? logOfFigure(result[result.goal.minimize]) : Infinity;
}

/** No bound, and then bounds on the other criterion that are exactly this value and a hair under it. */
function goalsAt(minimize: Criterion, value: Ratio): GoalInput[] {
  const key = minimize === "period" ? "maxLatency" : "maxPeriod";
  const bound = ratio.toFraction(value);
  return [{ minimize }, { minimize, [key]: bound }, { minimize, [key]: bound.mul(HAIR_UNDER) }];
}

test.each(seeds(10))("allocation-search matches every allocation of sample %i", (seed) => {
  const minimize = criteria[seed % 2];
  const { exact } = allocationSearch(sample(seed, 6, { minimize })) as { exact: Record<Criterion, string> };
  for (const goal of goalsAt(minimize, parseNumber(exact[otherCriterion(minimize)]))) {
    const instance = sample(seed, 6, goal);
    expect(proven(allocationSearch, instance)).toBeCloseTo(overAllocations(instance), 8);
  }
});

test.each(seeds(15))("chain-search matches every order of sample %i", (seed) => {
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
