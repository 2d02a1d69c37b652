import { expect, test } from "vitest";
import { chainOf, compile, Driver, defineAlgorithm, teamsOf } from "../src/index.js";

const instance = {
  services: [
    { id: "a", cost: 1, selectivity: 0.5 },
    { id: "b", cost: 4, selectivity: 0.5 },
  ],
};
const chain = (search, order) => ({ after: chainOf(order), teams: teamsOf(search.problem, [0, 1]) });
const define = (run) =>
  defineAlgorithm({
    name: "trial",
    summary: "",
    guarantee: "exact",
    kind: "search",
    supports: ["period", "any-shape"],
    run,
  });

/** Offers a plan of period 4, proves a bound of 1, and never ends. */
const endless = define(function* (search) {
  search.offer(chain(search, [1, 0]));
  search.raiseBound(0);
  for (;;) if (search.spend(1000)) yield;
});

test.each([
  [{ workLimit: 1e6 }, "work"],
  [{ timeLimit: 0 }, "time"],
  [{ gap: 0.8 }, "gap"],
  [{ signal: AbortSignal.abort() }, "cancelled"],
])("limit %# stops a search, which gives its plan and its bound", (options, stoppedBy) => {
  const result = endless(instance, options);
  expect(result).toMatchObject({ status: "feasible", stoppedBy, period: 4, gap: expect.closeTo(0.75, 9) });
  expect(result.lowerBound).toBeCloseTo(1, 9);
});

test("a timer can cancel an asynchronous run, and progress carries the plan", async () => {
  const controller = new AbortController();
  const seen = [];
  setTimeout(() => controller.abort());
  const driver = new Driver(compile(instance), {
    signal: controller.signal,
    timeLimit: Infinity,
    onProgress: (event) => seen.push(event),
  });
  expect(await driver.runAsync(driver.steps(endless))).toBe("cancelled");
  await driver.runAsync(driver.steps(endless));
  expect(seen[0]).toMatchObject({
    value: 4,
    algorithm: "trial",
    plan: { stages: [{ service: "b" }, { service: "a" }] },
  });
});

test("a bound on the objective is decided exactly", () => {
  const best = define((search) => {
    search.offer(chain(search, [0, 1]));
    return "proof";
  });
  expect(best({ ...instance, goal: { maxPeriod: 2 } })).toMatchObject({ status: "optimal", lowerBound: 2, gap: 0 });
  expect(best({ ...instance, goal: { maxPeriod: "1.999999999999999999999" } })).toMatchObject({
    status: "infeasible",
    reason: expect.stringContaining("no plan has a period of at most"),
  });
});

test("with no plan and no proof, the status is unknown", () => {
  expect(endless({ ...instance, goal: { maxPeriod: 2 } }, { workLimit: 1 })).toMatchObject({
    status: "unknown",
    stoppedBy: "work",
  });
});

test("a starting plan is kept if nothing beats it, and refused if it is not valid", () => {
  const stages = [
    { service: "a", servers: [{ id: "S1", count: 1 }], after: [] },
    { service: "b", servers: [{ id: "S2", count: 1 }], after: ["a"] },
  ];
  expect(endless(instance, { start: { stages }, workLimit: 1 }).period).toBe(2);
  expect(() => endless(instance, { start: { stages: stages.slice(1) } })).toThrow('start: "a" is missing');
});

test("a feature that is not listed, and a bad option, are refused", () => {
  expect(() => endless({ ...instance, goal: { maxLatency: 9, replicate: true } })).toThrow(
    "trial does not apply: it does not support a bound on the other criterion, or replication",
  );
  expect(() => endless(instance, { timeLimit: Number.NaN })).toThrow("timeLimit: expected a number");
});
