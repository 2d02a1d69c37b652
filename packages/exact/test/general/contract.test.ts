import { compile, type Feature, type InstanceInput, parseNumber, refusal } from "@filterplan/model";
import { bruteForceOptimum, checkContract, instances } from "@filterplan/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { allocationSearch } from "../../src/allocation/allocation-search.js";
import { bipartitePeriod } from "../../src/bipartite/bipartite-period.js";
import { chainSearch } from "../../src/chain/chain-search.js";
import { chainRatioOrder } from "../../src/chain/ratio-order.js";
import { algorithms } from "../../src/index.js";
import { lowerBound } from "../../src/lower-bound.js";

const everything: Feature[] = [...allocationSearch.supports, "chain"];

test.each([
  [allocationSearch.name, allocationSearch, 120],
  [chainSearch.name, chainSearch, 120],
  [chainRatioOrder.name, chainRatioOrder, 60],
  [bipartitePeriod.name, bipartitePeriod, 60],
])("%s keeps the contract", (_, algorithm, runs) => checkContract(algorithm, { runs }));

test("bipartite plans hold the precedences that the shape allows", async () => {
  const allowed = (instance: InstanceInput): InstanceInput => {
    const isFilter = (id: string) => instance.services.some((s) => s.id === id && parseNumber(s.selectivity).lt(1));
    const services = instance.services.map((s) => ({ ...s, after: isFilter(s.id) ? [] : s.after?.filter(isFilter) }));
    return { ...instance, services };
  };
  const features = allocationSearch.supports.filter((feature) => feature !== "any-shape");
  await checkContract(allocationSearch, { runs: 80, instances: instances({ features }).map(allowed) });
});

test("every goal with one server a service has an exact algorithm", () => {
  const property = fc.property(instances({ features: everything, maxServices: 3 }), (instance) =>
    algorithms.some((algorithm) => algorithm.guarantee === "exact" && !refusal(algorithm, compile(instance))),
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  ["one server a service", everything, 4],
  ["replication", [...everything, "replication" as const], 3],
])("lowerBound is never above the optimum, with %s", (_, features, maxServices) => {
  const property = fc.property(instances({ features, maxServices }), (instance) => {
    const optimum = bruteForceOptimum(instance)?.[instance.goal?.minimize ?? "period"];
    return !optimum || parseNumber(lowerBound(instance)).lte(optimum.mul(parseNumber("1.000000001")));
  });
  fc.assert(property, { seed: 2, numRuns: 150 });
});

test("lowerBound takes account of precedence, bounds and replication", () => {
  const services = [
    { id: "split", cost: 2, selectivity: 3 },
    { id: "check", cost: 4, selectivity: "1/2", after: ["split"] },
  ];
  expect(lowerBound({ services })).toBeCloseTo(12, 7);
  expect(lowerBound({ services, goal: { minimize: "latency" } })).toBeCloseTo(14, 7);
  expect(lowerBound({ services, goal: { minimize: "latency", maxPeriod: 11 } })).toBe(Infinity);
  expect(lowerBound({ services, goal: { shape: "bipartite" } })).toBe(Infinity);
  expect(lowerBound({ services, servers: 6, goal: { replicate: true } })).toBeCloseTo(2, 7);
});
