import { writeNumber } from "@filterplan/model";
import { bruteForceOptimum, checkContract, instances } from "@filterplan/testkit";
import fc from "fast-check";
import { expect, it } from "vitest";
import { latencyEqualCosts } from "../../src/latency/equal-costs.js";
import { draw, families, leastLatency } from "./reference.js";

const atOneCost = (instance) => ({
  ...instance,
  services: instance.services.map((service) => ({ ...service, cost: instance.services[0].cost })),
});

it("keeps the contract, with and without a bound that only the optimum meets", () => {
  const free = instances({ features: latencyEqualCosts.supports, bounds: false }).map(atOneCost);
  const bounded = free.map((instance) => ({
    ...instance,
    goal: { ...instance.goal, maxLatency: writeNumber(bruteForceOptimum(instance).latency) },
  }));
  return checkContract(latencyEqualCosts, { runs: 60, instances: fc.oneof(free, bounded) });
});

it.each(Object.keys(families))("agrees with a search of every allocation: %s", (family) => {
  const instance = atOneCost(draw(family, 7, 1));
  expect(latencyEqualCosts(instance).latency / leastLatency(instance)).toBeCloseTo(1, 8);
});

it("refuses costs that differ", () => {
  expect(() => latencyEqualCosts(draw("strong", 5, 1))).toThrow("the costs are not all equal");
});
