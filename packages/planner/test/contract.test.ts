import { checkContract } from "@filterplan/testkit";
import { expect, test } from "vitest";
import { algorithms } from "../src/index.js";

test.each(algorithms.map((algorithm) => [algorithm.name, algorithm]))("%s keeps the contract", async (_, algorithm) => {
  await expect(
    checkContract(algorithm, { runs: algorithm.kind === "program" ? 10 : 30, seed: 7 }),
  ).resolves.toBeUndefined();
});

test("no two algorithms share a name", () => {
  expect(new Set(algorithms.map(({ name }) => name)).size).toBe(algorithms.length);
});
