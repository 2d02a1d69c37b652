import { createInstance, createRandom, parseNumber } from "@filterplan/model";
import { bruteForceOptimum, instances } from "@filterplan/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { greedyMin, longServiceFastServer, optHomo, random, shortServiceFastServer, sigmaInc } from "../src/index.js";

const four = [sigmaInc, shortServiceFastServer, longServiceFastServer, optHomo];

function instanceOf(costs, selectivities, speeds) {
  return {
    services: costs.map((cost, i) => ({ id: `C${i + 1}`, cost, selectivity: selectivities[i] })),
    servers: speeds.map((speed, u) => ({ id: `S${u + 1}`, speed })),
  };
}

const stagesOf = ({ plan }) => plan.stages.map(({ service, servers }) => `${service}@${servers[0].id}`).join(" ");

describe("on the example of section 3.1", () => {
  const example = instanceOf([1, 4, 10], ["1/2", "1/3", "1/3"], [1, 2, 3]);

  test.each([
    // The chain C2, C3, C1 has the work 4, 10/3 and 1/9.
    [sigmaInc, "C2@S3 C3@S2 C1@S1", "5/3"],
    [shortServiceFastServer, "C1@S3 C2@S2 C3@S1", "5/3"],
    [longServiceFastServer, "C1@S1 C2@S2 C3@S3", "1"],
  ])("%o builds the paper's chain", (heuristic, stages, period) => {
    const result = heuristic(example);
    expect([stagesOf(result), result.exact.period]).toEqual([stages, period]);
  });

  test("the seed decides the random choices", () => {
    const plans = (heuristic) =>
      new Set(Array.from({ length: 300 }, (_, seed) => stagesOf(heuristic(example, { seed }))));
    expect(plans(optHomo).size).toBeGreaterThanOrEqual(6);
    expect(plans(random).size).toBe(36);
  });
});

describe("the optimal cases", () => {
  const values = (most) => fc.array(fc.integer({ min: 1, max: most }), { minLength: 4, maxLength: 4 });
  const tenths = values(20).map((list) => list.map((k) => k / 10));
  const same = (value) => fc.constant([value, value, value, value]);

  test.each([
    ["sigma-inc with equal costs", sigmaInc, same(7), tenths, values(9)],
    ["long-service-fast-server with selectivities of 1", longServiceFastServer, values(30), same(1), values(9)],
    ["opt-homo with equal speeds", optHomo, values(30), tenths, same(3)],
    ["random with expanders alone", random, values(30), same(1.5), values(9)],
  ])("%s", (_, heuristic, ...columns) => {
    const property = fc.property(fc.tuple(...columns), (numbers) => {
      const instance = instanceOf(...numbers);
      expect(heuristic(instance).exact.period).toBe(bruteForceOptimum(instance).period.toFraction());
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });
});

test("greedy-min is the best of the four, for every goal", () => {
  const drawn = instances({ features: greedyMin.supports, maxServices: 9, bounds: false });
  const property = fc.property(drawn, fc.nat(), (instance, seed) => {
    const value = (heuristic) => parseNumber(heuristic(instance, { seed }).exact[instance.goal.minimize]);
    const least = four.map(value).reduce((a, b) => (b.lt(a) ? b : a));
    expect(value(greedyMin).gte(least) && value(greedyMin).lte(least.mul(parseNumber("1.000000001")))).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test("the bisection finds the best servers to set aside for the expanders", () => {
  const stream = createRandom(1);
  const draw = (count, least, most) => Array.from({ length: count }, () => stream.integer(least, most));
  for (let run = 0; run < 200; run++) {
    const [costs, speeds] = [draw(7, 1, 1000), draw(7, 1, 30).sort((a, b) => b - a)];
    const selectivities = [...draw(4, 60, 100), ...draw(3, 101, 200)].map((k) => k / 100);
    const filters = [0, 1, 2, 3].sort((a, b) => costs[a] - costs[b]);
    const expanders = [4, 5, 6].sort((a, b) => costs[b] - costs[a]);
    let least = Infinity;
    for (let mask = 0; mask < 128; mask++) {
      const [taken, left] = [1, 0].map((bit) => speeds.filter((_, u) => ((mask >> u) & 1) === bit));
      if (taken.length !== 3) continue;
      let [volume, period] = [1, 0];
      for (const [k, i] of filters.entries()) {
        period = Math.max(period, (volume * costs[i]) / left[k]);
        volume *= selectivities[i];
      }
      least = Math.min(least, Math.max(period, ...expanders.map((i, k) => (volume * costs[i]) / taken[k])));
    }
    expect(shortServiceFastServer(instanceOf(costs, selectivities, speeds)).period / least).toBeCloseTo(1, 10);
  }
});

test("greedy-min plans 10,000 services, half of them expanders, within a small work limit", () => {
  const stream = createRandom(1);
  const draw = (most, divisor = 1) => Array.from({ length: 10_000 }, () => stream.integer(1, most) / divisor);
  const result = greedyMin(createInstance(instanceOf(draw(100), draw(200, 100), draw(100))), { workLimit: 5e6 });
  expect([result.stoppedBy, result.period]).toEqual(["finished", expect.closeTo(0.01, 9)]);
});
