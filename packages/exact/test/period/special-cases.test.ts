import { checkContract } from "@filterplan/testkit";
import { expect, test } from "vitest";
import { periodAllExpanders } from "../../src/period/all-expanders.js";
import { periodEqualCosts } from "../../src/period/equal-costs.js";
import { leastPeriod } from "./reference.js";
import { instanceOf, sample } from "./samples.js";

test.each([periodAllExpanders, periodEqualCosts].map((algorithm) => ({ algorithm, name: algorithm.name })))(
  "$name keeps the contract",
  ({ algorithm }) => checkContract(algorithm, { runs: 40 }),
  60_000,
);

test.each(["mixed", "ties", "zeros"] as const)("both match the subset search on %s services", (kind) => {
  for (let seed = 0; seed < 10; seed++) {
    const numbers = sample(kind, 6, seed);
    const expanders = { ...numbers, selectivity: numbers.selectivity.map((own) => Math.max(1, own)) };
    const equal = { ...numbers, cost: numbers.cost.map(() => 7) };
    expect(periodAllExpanders(instanceOf(expanders)).period).toBeCloseTo(leastPeriod(expanders), 10);
    expect(periodEqualCosts(instanceOf(equal)).period).toBeCloseTo(leastPeriod(equal), 10);
  }
});

test("each says why it does not apply", () => {
  const instance = instanceOf({ cost: [1, 2], selectivity: [2, 0.5], speed: [1, 2] });
  expect(() => periodAllExpanders(instance)).toThrow('"C1" has a selectivity below 1');
  expect(() => periodEqualCosts(instance)).toThrow("the costs are not all equal");
});
