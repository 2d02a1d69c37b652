import { readFileSync } from "node:fs";
import { parseNumber } from "@filterplan/model";
import { expect, test } from "vitest";
import { bruteForceFront, bruteForceOptimum, bruteForceSizing } from "../src/index.js";
import { partialOrders } from "../src/orders.js";

const cases = (name) =>
  readFileSync(new URL(`fixtures/${name}.jsonl`, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

test("the partial orders are all there (OEIS A001035)", () => {
  expect([1, 2, 3, 4, 5].map((size) => new Set(partialOrders(size).map(String)).size)).toEqual([1, 3, 19, 219, 4231]);
});

test("fronts agree with those of a second, independent oracle", () => {
  for (const { instance, front } of cases("fronts")) {
    expect(bruteForceFront(instance).map(({ period, latency }) => [period.toFraction(), latency.toFraction()])).toEqual(
      front,
    );
  }
});

test("so do optima with shapes, bounds and replication", () => {
  for (const { instance, optimum } of cases("optima")) {
    expect(bruteForceOptimum(instance)?.[instance.goal.minimize]).toEqual(
      optimum === null ? undefined : parseNumber(optimum),
    );
  }
});

test("so do sizings", () => {
  for (const { instance, optimum } of cases("sizings")) {
    const best = bruteForceSizing(instance)?.[instance.target.throughput ? "price" : "period"];
    expect(best?.toFraction() ?? null, instance.name).toBe(optimum);
  }
});
