/** Numbers that doubles cannot tell apart, with bounds that hang on the difference. */

import { createRandom, parseNumber, ratio } from "@filterplan/model";
import { checkResult } from "@filterplan/testkit";
import { expect, test } from "vitest";
import { allocationSearch } from "../../src/allocation/allocation-search.js";
import { chainSearch } from "../../src/chain/chain-search.js";
import { latencySearch } from "../../src/latency/latency-search.js";
import { closeCall, everyChain, HAIR_UNDER, withPauses } from "./samples.js";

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
    const result = withPauses(instance.goal?.shape === "chain" ? chainSearch : allocationSearch, instance);
    expect(result.stoppedBy, `seed ${seed}`).toBe("proof");
    checkResult(instance, result);
  }
});

test("so does the latency search, under a bound on the period", () => {
  for (let seed = 0; seed < 80; seed++) {
    const { services, servers, goal } = closeCall(seed, 4, false);
    const instance = { services, servers, goal: { ...goal, minimize: "latency" } } as const;
    const result = withPauses(latencySearch, instance);
    expect(result.stoppedBy, `seed ${seed}`).toBe("proof");
    checkResult(instance, result);
  }
});

/** A chain whose last services are lost in rounding. */
function strongChain(seed: number, size: number, divisor: number, maxLatency?) {
  const random = createRandom(seed);
  const services = Array.from({ length: size }, (_, i) => ({
    id: `C${i}`,
    cost: random.integer(1, 100),
    selectivity: `${random.integer(1, 100)}/${divisor}`,
    after: i > 0 && random.integer(0, 4) === 0 ? [`C${random.integer(0, i - 1)}`] : [],
  }));
  const servers = services.map((_, i) => ({ id: `S${i}`, speed: random.integer(1, 3) }));
  return { services, servers, goal: { minimize: "latency", shape: "chain", maxLatency } } as const;
}

test("a chain meets a bound on its exact optimum, and none a hair under it", () => {
  for (let seed = 0; seed < 30; seed++) {
    const latencies = everyChain(strongChain(seed, 6, 1e7)).map(({ latency }) => latency);
    const least = ratio.toFraction(latencies.sort(ratio.compare)[0]);
    expect(chainSearch(strongChain(seed, 6, 1e7, least)).status).toBe("optimal");
    expect(chainSearch(strongChain(seed, 6, 1e7, least.mul(HAIR_UNDER))).status).toBe("infeasible");
  }
});

test.each([1, 2, 3])("a printed latency, pasted back as the bound, does not stall a long chain: seed %i", (seed) => {
  let result = chainSearch(strongChain(seed, 22, 300));
  while (result.status === "optimal") {
    const bound = parseNumber(result.exact.latency).mul(parseNumber("0.9999999999999999"));
    result = chainSearch(strongChain(seed, 22, 300, bound), { workLimit: 3e7 });
  }
  expect(result.status).toBe("infeasible");
});
