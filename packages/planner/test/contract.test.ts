import { checkContract } from "@filterplan/testkit";
import { expect, test } from "vitest";
import { algorithms, applicableAlgorithms } from "../src/index.js";

test.each(algorithms.map((algorithm) => [algorithm.name, algorithm]))("%s keeps the contract", async (_, algorithm) => {
  await expect(
    checkContract(algorithm, { runs: algorithm.kind === "program" ? 10 : 30, seed: 7 }),
  ).resolves.toBeUndefined();
});

test("no two algorithms share a name", () => {
  expect(new Set(algorithms.map(({ name }) => name)).size).toBe(algorithms.length);
});

test.each(algorithms)("$name, called alone with no goal, takes its own", async (algorithm) => {
  const services = ["a", "b"].map((id) => ({ id, cost: 1, selectivity: 2 }));
  const { goal, plan } = await algorithm({ services }, { workLimit: 1e6 });
  expect(plan).toBeDefined();
  expect(applicableAlgorithms({ services, goal })).toContain(algorithm);
  if (applicableAlgorithms({ services }).includes(algorithm)) expect(goal).toEqual({ minimize: "period" });
});

test("a goal that is given is never changed to suit an algorithm", () => {
  const services = [{ id: "a", cost: 1, selectivity: 1 }];
  const call = (name, goal) => () => algorithms.find((each) => each.name === name)({ services, goal });
  expect(call("homogeneous-latency", { minimize: "period" })).toThrow("does not support minimising the period");
  expect(call("chain-search", { shape: "any" })).toThrow("does not support plans of any shape");
  expect(call("replicated-period", { replicate: false })).toThrow("replicate is not set");
});
