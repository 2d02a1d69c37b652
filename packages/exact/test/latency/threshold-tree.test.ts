import { compile, Driver, defineAlgorithm, logOf } from "@filterplan/model";
import { bruteForceOptimum, checkContract, instances } from "@filterplan/testkit";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { volumeBoundOf } from "../../src/latency/bounds/volume-bound.js";
import { offerAllocation } from "../../src/latency/heuristics.js";
import { findFirstPlan, latencySearch } from "../../src/latency/latency-search.js";
import { layerTree } from "../../src/latency/layer-tree.js";
import { rank } from "../../src/latency/state/ranking.js";
import { suitsLagrangian, thresholdTree } from "../../src/latency/threshold-tree.js";
import { draw, families, leastLatency, withPeriodBound } from "./reference.js";

// The plans that the thresholds suggest are often optimal, which would hide a bound that cuts the optimum off.
vi.mock("../../src/latency/heuristics.js", async (original) => ({
  ...(await original()),
  LagrangianHeuristic: class {
    *from() {}
  },
}));

const thresholdsAlone = defineAlgorithm({
  ...latencySearch,
  name: "thresholds-alone",
  *run(search) {
    const ranking = rank(search.problem);
    yield* offerAllocation(search, [...search.problem.cost.keys()]);
    if (search.problem.goal.maxPeriod) yield* findFirstPlan(search);
    yield* suitsLagrangian(ranking, search.cutoff) ? thresholdTree(ranking, search) : layerTree(ranking, search);
    return "proof";
  },
});

describe("the threshold tree, alone", () => {
  it("keeps the contract", () => checkContract(thresholdsAlone, { runs: 60 }));

  it.each(Object.keys(families))("agrees with a search of every allocation: %s", (family) => {
    for (let seed = 0; seed < 6; seed++) {
      const optimum = leastLatency(draw(family, 7, 100 + seed));
      const instance = draw(family, 7, 100 + seed, seed % 2 ? { maxLatency: optimum * (1 + 1e-12) } : {});
      expect(thresholdsAlone(instance, { workLimit: 1e9 }).latency / optimum).toBeCloseTo(1, 8);
      expect(thresholdsAlone(instance, { workLimit: 3e5 }).lowerBound).toBeLessThanOrEqual(optimum * (1 + 1e-9));
    }
  });

  it.each(Object.keys(families))("does so under a bound on the period: %s", (family) => {
    for (let seed = 0; seed < 12; seed++) {
      const instance = withPeriodBound(draw(family, 7, 200 + seed), seed);
      expect(thresholdsAlone(instance, { workLimit: 1e9 }).latency / leastLatency(instance)).toBeCloseTo(1, 8);
    }
  });

  it.each([1, 2, 3])("agrees with the tree on 18 weak filters: seed %i", (seed) => {
    const instance = draw("weak", 18, seed);
    const driver = new Driver(compile(instance), { workLimit: 1e9 });
    driver.run(layerTree(rank(driver.problem), driver.search("tree")));
    expect(Math.log(thresholdsAlone(instance, { workLimit: 1e9 }).latency)).toBeCloseTo(driver.best.log.latency, 8);
  });
});

it("the volume bound never passes the oracle's optimum, whatever the goal", () => {
  const features = [...latencySearch.supports, "precedence", "chain"];
  const property = fc.property(instances({ features }), (instance) => {
    const optimum = bruteForceOptimum(instance);
    fc.pre(optimum !== undefined);
    expect(volumeBoundOf(rank(compile(instance)))).toBeLessThanOrEqual(logOf(optimum.latency) + 1e-11);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
