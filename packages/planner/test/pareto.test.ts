import { checkPlan } from "@filterplan/model";
import { bruteForceFront, evaluatePlan } from "@filterplan/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { pareto } from "../src/index.js";
import { everything, isOrdinary, weak } from "./instances.js";

test("the front is the oracle's, for every shape and with bounds and replication", async () => {
  // Points closer than one part in 10⁹ may count as one, so such numbers are left out.
  const drawn = everything.filter(isOrdinary);
  const property = fc.asyncProperty(drawn, async (instance) => {
    const { complete, points } = await pareto(instance, { workLimit: 1e10 });
    expect(complete).toBe(true);
    expect(points.map(({ plan }) => evaluatePlan(instance, plan))).toEqual(bruteForceFront(instance));
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a front that cannot be proven is marked so, and is still a spread of valid trade-offs", async () => {
  const instance = weak(30);
  const { complete, stoppedBy, points } = await pareto(instance, { workLimit: 6e7 });
  expect([complete, stoppedBy]).toEqual([false, "work"]);
  expect(points.length).toBeGreaterThan(2);
  for (const [at, { plan, exact, period, latency }] of points.entries()) {
    expect(checkPlan(instance, plan).exact).toEqual(exact);
    if (at > 0) expect([period > points[at - 1].period, latency < points[at - 1].latency]).toEqual([true, true]);
  }
});

test("a signal stops it", async () => {
  const controller = new AbortController();
  const front = await pareto(weak(60), {
    signal: controller.signal,
    timeLimit: Infinity,
    onProgress: () => controller.abort(),
  });
  expect(front).toMatchObject({ complete: false, stoppedBy: "cancelled" });
  expect(front.points.length).toBeGreaterThan(0);
});
