import { createRandom, finish, unmetered } from "@filterplan/model";
import { bruteForceOptimum, checkContract } from "@filterplan/testkit";
import { describe, expect, it } from "vitest";
import { IntervalPacking } from "../../src/bipartite/interval-packing.js";
import { latencyBipartite } from "../../src/bipartite/latency-bipartite.js";
import { draw, leastBipartiteLatency } from "./reference.js";

describe("latency-bipartite", () => {
  it("keeps the contract", () => checkContract(latencyBipartite, { runs: 100 }));

  it.each([1, 2, 3])("agrees with a search of every allocation, with %i dear expanders", (expanders) => {
    for (let seed = 0; seed < 24; seed++) {
      const instance = draw(seed % 2 ? "mild" : "fewSpeeds", seed < 20 ? 6 : 7, seed, { shape: "bipartite" });
      for (const service of instance.services.slice(0, expanders)) {
        service.cost *= 2 + (seed % 7);
        service.selectivity = 1.5;
      }
      expect(latencyBipartite(instance).latency / leastBipartiteLatency(instance)).toBeCloseTo(1, 8);
    }
  });

  it("finds the feeders that meet a bound, where doubles cannot tell them from others", () => {
    // Only one of A and B can feed X in time, and only the stronger one brings the latency down to 4.
    const instance = (weaker) => ({
      services: [
        { id: "X", cost: 6000, selectivity: 1 },
        ...["A", "B"].map((id) => ({ id, cost: 2, selectivity: id === weaker ? "0.50000000000000000001" : "0.5" })),
      ],
      servers: [1000, 2, 0.5].map((speed, u) => ({ id: `S${u}`, speed })),
      goal: { minimize: "latency", shape: "bipartite", maxLatency: 4 },
    });
    for (const weaker of ["A", "B"]) expect(latencyBipartite(instance(weaker)).exact.latency).toBe("4");
  });

  it("breaks ties by the period", () => {
    for (let seed = 0; seed < 40; seed++) {
      const { services, goal } = draw("mixed", 4, seed, { shape: "bipartite" });
      const { period } = bruteForceOptimum({ services, goal });
      expect(latencyBipartite({ services, goal }).exact.period).toBe(period.toFraction());
    }
  });

  it("proves 100 services", () => {
    expect(latencyBipartite(draw("mixed", 100, 1, { shape: "bipartite" }), { workLimit: 1e8 }).status).toBe("optimal");
  });
});

it("packs the heaviest intervals", () => {
  const random = createRandom(1);
  const scale = { zero: 0, work: 1, plus: (a, b) => a + b, minus: (a, b) => a - b, less: (a, b) => a < b };
  for (let run = 0; run < 200; run++) {
    const capacity = Int32Array.from({ length: 7 }, () => random.integer(1, 3));
    const intervals = Array.from({ length: 8 }, () => {
      const start = random.integer(0, 6);
      return { start, end: random.integer(start, 7), weight: random.integer(0, 9) };
    });
    const weigh = (set) =>
      capacity.every((most, k) => set.filter(({ start, end }) => start <= k && k < end).length <= most)
        ? set.reduce((sum, { weight }) => sum + weight, 0)
        : -1;
    const packing = new IntervalPacking(capacity, scale);
    for (const interval of intervals) if (!packing.addIfRoom(interval)) finish(packing.add(interval, unmetered));
    const all = Array.from({ length: 256 }, (_, mask) => weigh(intervals.filter((_, k) => (mask >> k) & 1)));
    expect(weigh(intervals.filter((_, k) => packing.packed[k]))).toBe(Math.max(...all));
  }
});
