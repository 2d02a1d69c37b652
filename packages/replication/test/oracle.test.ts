import { readFileSync } from "node:fs";
import { createRandom, parseNumber } from "@filterplan/model";
import { checkContract, checkResult } from "@filterplan/testkit";
import { expect, test } from "vitest";
import { algorithms } from "../src/index.js";
import { needlessServers, proofAlone, solve } from "./checks.js";
import { drawInstance } from "./instances.js";

test.each(algorithms.map((algorithm) => [algorithm.name, algorithm] as const))(
  "%s keeps the contract",
  (_, algorithm) => checkContract(algorithm, { runs: 15 }),
);

test.each([
  { size: 3, spare: 6, runs: 55 },
  { size: 4, spare: 3, runs: 40 },
])("$size services with up to $spare spare servers match the oracle, and waste none", ({ size, spare, runs }) => {
  for (let seed = 0; seed < runs; seed++) {
    const instance = drawInstance(createRandom(seed), size, spare);
    for (const result of [proofAlone(instance, { workLimit: 1e9 }), solve(instance)]) {
      expect(result.stoppedBy, `seed ${seed}`).toBe("proof");
      checkResult(instance, result);
      expect(needlessServers(instance, result), `seed ${seed}`).toEqual([]);
    }
  }
});

test("the cases with known optima are right and proven", () => {
  const lines = readFileSync(new URL("fixtures/known-optima.jsonl", import.meta.url), "utf8")
    .trim()
    .split("\n");
  for (const { instance, optimum } of lines.map((line) => JSON.parse(line))) {
    const { status, exact, goal } = solve(instance);
    expect([status, exact?.[goal.minimize]], instance.name).toEqual(
      optimum === null ? ["infeasible", undefined] : ["optimal", parseNumber(optimum).toFraction()],
    );
  }
});
