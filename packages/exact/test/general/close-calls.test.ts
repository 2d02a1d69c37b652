/** Numbers that doubles cannot tell apart, with bounds that hang on the difference. */

import { checkResult } from "@filterplan/testkit";
import { expect, test } from "vitest";
import { allocationSearch } from "../../src/allocation/allocation-search.js";
import { chainSearch } from "../../src/chain/chain-search.js";
import { closeCall, restless } from "./samples.js";

test.each([
  ["any", allocationSearch],
  ["chain", chainSearch],
] as const)("a filter whose logarithm rounds to 0 lets a service meet the period, in shape %s", (shape, algorithm) => {
  const services = [
    { id: "heavy", cost: 2, selectivity: 1 },
    { id: "weak", cost: 1, selectivity: "0.99999999999999999999" },
  ];
  const maxPeriod = "1.99999999999999999998";
  const result = algorithm({ services, goal: { minimize: "latency", maxPeriod, shape } });
  expect(result).toMatchObject({ status: "optimal", latency: 3 });
});

test("the searches match the oracle on close calls", () => {
  for (let seed = 0; seed < 80; seed++) {
    const instance = closeCall(seed, 4);
    const result = restless(instance.goal?.shape === "chain" ? chainSearch : allocationSearch, instance);
    expect(result.stoppedBy, `seed ${seed}`).toBe("proof");
    checkResult(instance, result);
  }
});
