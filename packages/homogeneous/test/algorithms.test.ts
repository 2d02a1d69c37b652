import { readFileSync } from "node:fs";
import { parseNumber } from "@filterplan/model";
import { bruteForceOptimum, checkContract, instances } from "@filterplan/testkit";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { algorithms, homogeneousBicriteria, homogeneousLatency, homogeneousPeriod } from "../src/index.js";

describe("the algorithms for identical servers", () => {
  it.each(algorithms.map((algorithm) => [algorithm.name, algorithm]))("%s keeps the contract", (_, algorithm) =>
    checkContract(algorithm, { runs: 40 }),
  );

  it("match the oracle exactly on both criteria", () => {
    const property = fc.property(instances({ features: homogeneousBicriteria.supports }), (instance) => {
      const best = bruteForceOptimum(instance);
      const expected = best && { period: best.period.toFraction(), latency: best.latency.toFraction() };
      expect(homogeneousBicriteria(instance).exact).toEqual(expected);
    });
    fc.assert(property, { numRuns: 300, seed: 1 });
  });

  it("reach the known optima", () => {
    const text = readFileSync(new URL("fixtures/known-optima.jsonl", import.meta.url), "utf8");
    for (const line of text.trim().split("\n")) {
      const { instance, optimum } = JSON.parse(line);
      const result = homogeneousBicriteria(instance);
      expect(result.status).toBe(optimum === null ? "infeasible" : "optimal");
      if (optimum !== null) expect(result.exact[instance.goal.minimize]).toBe(parseNumber(optimum).toFraction());
    }
  });

  it("take two filters to pay for one expander", () => {
    const services = [
      { id: "split", cost: 1, selectivity: 3 },
      { id: "left", cost: 1, selectivity: "1/2", after: ["split"] },
      { id: "right", cost: 1, selectivity: "1/2", after: ["split"] },
      { id: "heavy", cost: 100, selectivity: 1 },
    ];
    expect(homogeneousPeriod({ services }).exact).toEqual({ period: "75", latency: "79" });
  });

  it("refuse servers of different speeds", () => {
    const services = ["a", "b"].map((id) => ({ id, cost: 1, selectivity: 1 }));
    const servers = [1, 2].map((speed) => ({ id: `S${speed}`, speed }));
    expect(() => homogeneousLatency({ services, servers, goal: { minimize: "latency" } })).toThrow(/different speeds/);
  });
});
