import { readFileSync } from "node:fs";
import { compile, Driver } from "@filterplan/model";
import { checkResult } from "@filterplan/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { solve } from "../src/index.js";
import { relaxationOf, transfer } from "../src/relaxation.js";
import { automatic } from "../src/strategy.js";
import { everything, paper } from "./instances.js";

const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8"));

test.each([
  [{ maxPeriod: 0.9, maxLatency: 99 }, "no plan has a period of at most 0.9; the least possible is 1"],
  [{ maxPeriod: 99, maxLatency: 2 }, "no plan has a latency of at most 2; the least possible is about 2.1667"],
  [
    { maxLatency: "2.16666666666666666" },
    "no plan has a latency of at most 108333333333333333/50000000000000000; the least possible is just over the bound: 13/6, or 2.1667 rounded up",
  ],
  [
    { maxPeriod: 1, maxLatency: 2.4 },
    "no plan has a period of at most 1 and a latency of at most 2.4; within the bound on the latency, the least period possible is about 1.3334",
  ],
])("an infeasible goal names the bound at fault, and a value that can be given back: %j", async (goal, reason) => {
  expect(await solve({ ...paper, goal })).toMatchObject({ status: "infeasible", reason });
});

test("what a relaxation hands on is true of the problem", () => {
  const property = fc.property(everything, (instance) => {
    const driver = new Driver(compile(instance), { workLimit: 1e9 });
    const problem = relaxationOf(driver.problem);
    fc.pre(problem !== undefined);
    const relaxed = driver.fork(problem);
    relaxed.run(automatic(relaxed, {}));
    transfer(relaxed, driver, true);
    checkResult(instance, driver.result("finished"));
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test("a bound that only the search for the least period can meet gets a plan", async () => {
  expect((await solve(fixture("no-first-plan"), { workLimit: 1e9, gap: 1, breakTies: false })).status).toBe("feasible");
});

test("a bound a hair under the optimum is named, with a value that has a plan", async () => {
  const { plan, reason } = await solve(fixture("close-bound"), { workLimit: 1e8 });
  expect([plan, reason]).toEqual([undefined, expect.stringContaining("just over the bound: 1.1872 rounded up")]);
});
