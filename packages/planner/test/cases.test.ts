import { readFileSync } from "node:fs";
import { parseNumber } from "@filterplan/model";
import { evaluatePlan } from "@filterplan/testkit";
import { expect, test } from "vitest";
import { pareto, solve } from "../src/index.js";

/** Instances of up to 20 services, with answers from solvers that share nothing with this project. */
const cases = readFileSync(new URL("fixtures/cases.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test("known optima are reached and proven", async () => {
  for (const { instance, optimum } of cases.filter((known) => "optimum" in known)) {
    const { status, plan } = await solve(instance, { workLimit: 1e10 });
    expect(status, instance.name).toBe(optimum === null ? "infeasible" : "optimal");
    if (!plan) continue;
    const excess = evaluatePlan(instance, plan)[instance.goal.minimize].sub(parseNumber(optimum)).abs();
    expect(excess.lte(parseNumber(optimum).div(1_000_000_000n)), instance.name).toBe(true);
  }
});

test("known fronts are traced whole", async () => {
  for (const { instance, front } of cases.filter((known) => "front" in known)) {
    const { points } = await pareto(instance, { workLimit: 1e10 });
    expect(
      points.map(({ exact }) => [exact.period, exact.latency]),
      instance.name,
    ).toEqual(front);
  }
});
