import { compile, createRandom, Driver, defineAlgorithm, finish, logOf, unmetered } from "@filterplan/model";
import { bruteForceOptimum, checkContract, instances } from "@filterplan/testkit";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { latencyLowerBound, latencySearch } from "../../src/latency/index.js";
import { offerOrder } from "../../src/latency/offer-allocation.js";
import { Assignment } from "../../src/latency/prices/assignment.js";
import { priceSearch, suitsPrices } from "../../src/latency/prices/price-search.js";
import { rank } from "../../src/latency/ranking.js";
import { bestFirst } from "../../src/latency/search/best-first.js";
import { draw, families, leastLatency } from "./reference.js";

// The plans that the prices suggest are often optimal, which would hide a bound that cuts the optimum off.
vi.mock("../../src/latency/prices/refit.js", () => ({
  Refit: class {
    *from() {}
  },
}));

const pricesAlone = defineAlgorithm({
  ...latencySearch,
  name: "prices-alone",
  *run(search) {
    const ranking = rank(search.problem);
    yield* offerOrder(search, [...search.problem.cost.keys()]);
    yield* suitsPrices(ranking, search.cutoff) ? priceSearch(ranking, search) : bestFirst(ranking, search);
    return "proof";
  },
});

describe("the search over prices, alone", () => {
  it("keeps the contract", () => checkContract(pricesAlone, { runs: 60 }));

  it.each(Object.keys(families))("agrees with a search of every allocation: %s", (family) => {
    for (let seed = 0; seed < 6; seed++) {
      const optimum = leastLatency(draw(family, 7, 100 + seed));
      const instance = draw(family, 7, 100 + seed, seed % 2 ? { maxLatency: optimum * (1 + 1e-12) } : {});
      expect(pricesAlone(instance, { workLimit: 1e9 }).latency / optimum).toBeCloseTo(1, 8);
      expect(pricesAlone(instance, { workLimit: 3e5 }).lowerBound).toBeLessThanOrEqual(optimum * (1 + 1e-9));
    }
  });

  it.each([1, 2, 3])("agrees with the tree on 18 weak filters: seed %i", (seed) => {
    const instance = draw("weak", 18, seed);
    const driver = new Driver(compile(instance), { workLimit: 1e9 });
    driver.run(bestFirst(rank(driver.problem), driver.search("tree")));
    expect(Math.log(pricesAlone(instance, { workLimit: 1e9 }).latency)).toBeCloseTo(driver.best.log.latency, 8);
  });
});

it("latencyLowerBound never passes the oracle's optimum, whatever the goal", () => {
  const features = [...latencySearch.supports, "precedence", "chain"];
  const property = fc.property(instances({ features, bounds: false }), (instance) => {
    expect(latencyLowerBound(compile(instance))).toBeLessThanOrEqual(
      logOf(bruteForceOptimum(instance).latency) + 1e-11,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

it("finds the assignment of least cost, again and again", () => {
  const random = createRandom(1);
  const assignment = new Assignment(5);
  const least = (column, rows) =>
    column === 5
      ? 0
      : Math.min(
          ...rows.map(
            (row) =>
              assignment.cost[5 * row + column] +
              least(
                column + 1,
                rows.filter((r) => r !== row),
              ),
          ),
        );
  for (let run = 0; run < 50; run++) {
    for (let k = 0; k < 25; k++)
      assignment.cost[k] = k % 6 > 0 && random.float() < 0.3 ? Infinity : random.integer(0, 9);
    finish(assignment.solve(unmetered));
    expect(assignment.rowOf.toSorted()).toEqual(Int32Array.of(0, 1, 2, 3, 4));
    expect(assignment.rowOf.reduce((sum, row, column) => sum + assignment.cost[5 * row + column], 0)).toBe(
      least(0, [0, 1, 2, 3, 4]),
    );
  }
});
