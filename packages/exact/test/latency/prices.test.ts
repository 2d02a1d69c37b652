import { compile, createRandom, finish, logOf, unmetered } from "@filterplan/model";
import { bruteForceOptimum, instances } from "@filterplan/testkit";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { latencyLowerBound, latencySearch } from "../../src/latency/index.js";
import { Assignment } from "../../src/latency/prices/assignment.js";
import { priceSearch, suitsPrices } from "../../src/latency/prices/price-search.js";
import { rank } from "../../src/latency/ranking.js";
import { draw, families, leastLatency } from "./reference.js";

/** The bound that the prices reach when the cutoff stays where it is, so that a lost optimum shows as a bound above it. */
function priceBound(instance, cutoff) {
  const problem = compile(instance);
  const ranking = rank(problem);
  let [bound, work] = [-Infinity, 0];
  if (!suitsPrices(ranking, cutoff)) return bound;
  const search = {
    problem,
    cutoff,
    offer: () => "no-better",
    raiseBound: (log) => {
      bound = Math.max(bound, log);
    },
    spend: (more) => {
      work += more;
      return work > 3e6;
    },
  };
  priceSearch(ranking, search).next();
  return bound;
}

describe("the price bound", () => {
  it("never passes the oracle's optimum", () => {
    const property = fc.property(instances({ features: latencySearch.supports, bounds: false }), (instance) => {
      const optimum = logOf(bruteForceOptimum(instance).latency);
      expect(priceBound(instance, optimum + 1e-13)).toBeLessThanOrEqual(optimum);
      expect(latencyLowerBound(compile(instance))).toBeLessThanOrEqual(optimum + 1e-11);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it.each(Object.keys(families))("never passes the best of all allocations: %s", (family) => {
    for (let seed = 0; seed < 8; seed++) {
      const instance = draw(family, 7, 100 + seed);
      const optimum = Math.log(leastLatency(instance));
      expect(priceBound(instance, optimum + (seed % 2 ? 1e-12 : 0.05))).toBeLessThanOrEqual(optimum);
    }
  });

  it("comes within 2 % on 40 weak filters, where the volume bound is far off", () => {
    const instance = draw("weak", 40, 3);
    const result = latencySearch(instance, { workLimit: 3e7 });
    expect(result.gap).toBeLessThan(0.02);
    expect(Math.exp(latencyLowerBound(compile(instance)))).toBeLessThan(0.95 * result.latency);
  });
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
