import { readFileSync } from "node:fs";
import { logOf, logOfFigure, parseNumber, type Result, type Solved } from "@filterplan/model";
import { checkContract } from "@filterplan/testkit";
import { describe, expect, test } from "vitest";
import { lowerBound } from "../../src/lower-bound.js";
import { periodSearch } from "../../src/period/period-search.js";
import { leastPeriod, meetsBound } from "./reference.js";
import { families, instanceOf, nearTies, sample } from "./samples.js";

const ENOUGH = { workLimit: 1e9 };

function optimal(result: Result): Solved {
  expect(result.status).toBe("optimal");
  return result as Solved;
}

test("it keeps the contract", () => checkContract(periodSearch, { runs: 150 }), 60_000);

test.each(families)("it matches the subset search on $kind services, shape $shape", ({ kind, shape }) => {
  for (const [seed, size] of [6, 6, 6, 6, 7, 7, 7, 8, 9].entries()) {
    const numbers = sample(kind, size, seed);
    const instance = instanceOf(numbers, { shape });
    const expected = leastPeriod(numbers, shape === "chain");
    expect(Math.abs(Number(optimal(periodSearch(instance, ENOUGH)).period) - expected)).toBeLessThanOrEqual(
      1e-9 * expected,
    );
    expect(logOfFigure(lowerBound(instance))).toBeCloseTo(Math.log(expected), 8);
  }
});

test("it proves the known optima, and the reductions of Theorem 4", () => {
  const lines = readFileSync(new URL("fixtures/known-optima.jsonl", import.meta.url), "utf8")
    .trim()
    .split("\n");
  for (const { instance, optimum } of lines.map((line) => JSON.parse(line))) {
    const result = periodSearch(instance, ENOUGH);
    if (optimum === null) expect(result.status).toBe("infeasible");
    else expect(logOfFigure(optimal(result).period)).toBeCloseTo(logOf(parseNumber(optimum)), 8);
  }
});

describe("a bound on the period", () => {
  test.each(["any", "chain"] as const)("is decided exactly among near ties, shape %s", (shape) => {
    const statuses = new Set<string>();
    for (let seed = 0; seed < 25; seed++) {
      const rough = Number(optimal(periodSearch(nearTies(6, seed, { shape }), ENOUGH)).period);
      for (const nudge of [-3n, -2n, -1n, 0n, 1n]) {
        const maxPeriod = `${BigInt(Math.round(rough * 64)) * (10n ** 20n + nudge)}/${64n * 10n ** 20n}`;
        const instance = nearTies(6, seed, { shape, maxPeriod });
        const { status } = periodSearch(instance, ENOUGH);
        expect(status).toBe(meetsBound(instance) ? "optimal" : "infeasible");
        statuses.add(status);
      }
    }
    expect(statuses.size).toBe(2);
  });

  test("is met at the optimum and not a hair under it, where the search needs its bounds", () => {
    for (let seed = 0; seed < 6; seed++) {
      const numbers = sample("weak", 18, seed);
      const period = parseNumber(optimal(periodSearch(instanceOf(numbers), ENOUGH)).exact?.period as string);
      const under = period.mul(parseNumber(`0.${"9".repeat(30)}`));
      expect(periodSearch(instanceOf(numbers, { maxPeriod: period }), ENOUGH).status).toBe("optimal");
      expect(periodSearch(instanceOf(numbers, { maxPeriod: under }), ENOUGH).status).toBe("infeasible");
    }
  });
});

describe("its reach, in units of work", () => {
  test("20 weak filters are proven", () => {
    for (let seed = 0; seed < 20; seed++)
      optimal(periodSearch(instanceOf(sample("weak", 20, seed)), { workLimit: 5e7 }));
  });

  test("50 weak filters come within 3 % on average", () => {
    const gaps = [0, 1, 2, 3].map((seed) => periodSearch(instanceOf(sample("weak", 50, seed)), { workLimit: 5e6 }).gap);
    expect(gaps.reduce((sum: number, gap) => sum + (gap ?? 1), 0) / gaps.length).toBeLessThan(0.03);
  });

  test("10,000 services are proven", () => {
    optimal(periodSearch(instanceOf(sample("strong", 10_000, 1)), { workLimit: 5e7 }));
  });
});

test("stopped early, it has a plan, and a bound that is below the optimum", () => {
  const instance = instanceOf(sample("tight", 16, 3));
  const { period } = optimal(periodSearch(instance, ENOUGH));
  expect(periodSearch(instance, { workLimit: 1 }).status).toBe("feasible");
  for (const workLimit of [1, 1e4, 3e4, 1e5, 3e5]) {
    const result = periodSearch(instance, { workLimit }) as Solved;
    expect(Number(result.period)).toBeGreaterThanOrEqual(Number(period) * (1 - 1e-9));
    expect(Number(result.lowerBound)).toBeLessThanOrEqual(Number(period) * (1 + 1e-9));
  }
});
