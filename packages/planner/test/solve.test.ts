import { greedyMin } from "@filterplan/heuristics";
import { chainOf, checkPlan, defineAlgorithm, teamsOf } from "@filterplan/model";
import { checkResult } from "@filterplan/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { solve } from "../src/index.js";
import { everything, paper, weak } from "./instances.js";

test("every goal is answered with a proof, and honestly when stopped early", async () => {
  const property = fc.asyncProperty(everything, fc.nat(5000), async (instance, workLimit) => {
    const result = await solve(instance, { workLimit: 1e9 });
    checkResult(instance, result);
    expect(result.stoppedBy).toBe("proof");
    checkResult(instance, await solve(instance, { workLimit }));
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});

test.each(["period", "latency"])(
  "the %s is never worse than greedy-min's, and a seed fixes the answer",
  async (minimize) => {
    const instance = weak(60, minimize);
    const result = await solve(instance, { workLimit: 1.5e7, seed: 3 });
    expect(result[minimize]).toBeLessThanOrEqual(greedyMin(instance)[minimize]);
    expect(result.lowerBound).toBeGreaterThan(0);
    expect(await solve(instance, { workLimit: 1.5e7, seed: 3 })).toEqual(result);
  },
);

test("a signal stops the search at a plan no worse than the last one reported", async () => {
  const controller = new AbortController();
  const instance = weak(150);
  let last: { value: number };
  const onProgress = (progress) => {
    last = progress;
    setTimeout(() => controller.abort());
  };
  const result = await solve(instance, { signal: controller.signal, timeLimit: Infinity, onProgress });
  expect(result.stoppedBy).toBe("cancelled");
  expect(result.latency).toBeLessThanOrEqual(last.value * (1 + 1e-9));
  expect(checkPlan(instance, last.plan).valid).toBe(true);
});

test("a gap stops it as feasible, and even no time gives a plan", async () => {
  expect(await solve(weak(150), { gap: 0.95, timeLimit: Infinity })).toMatchObject({
    status: "feasible",
    stoppedBy: "gap",
  });
  expect(await solve(weak(150), { timeLimit: 0 })).toMatchObject({ status: "feasible", stoppedBy: "time" });
});

test("a goal that nothing supports is refused", async () => {
  await expect(solve({ ...paper, goal: { shape: "bipartite", replicate: true } })).rejects.toThrow(
    /no algorithm supports.*bipartite.*replication/,
  );
});

test("a heuristic that is run alone gets a bound", async () => {
  const result = await solve(weak(30), { algorithm: "sigma-inc" });
  expect(result).toMatchObject({ status: "feasible", stoppedBy: "finished", algorithm: "sigma-inc" });
  expect(result.lowerBound).toBeGreaterThan(0);
});

test("and is called optimal where that bound meets its plan", async () => {
  expect(await solve(paper, { algorithm: "greedy-min" })).toMatchObject({ status: "optimal", period: 1, gap: 0 });
});

test("an outside algorithm runs alone, by name, and within auto", async () => {
  let runs = 0;
  const shuffle = defineAlgorithm({
    name: "shuffle",
    summary: "Random servers",
    guarantee: "heuristic",
    kind: "direct",
    supports: ["period", "latency", "any-shape", "different-speeds", "precedence"],
    run(search) {
      runs++;
      const { problem } = search;
      search.offer({ after: chainOf(problem.order), teams: teamsOf(problem, search.random.shuffled(problem.order)) });
      return "finished";
    },
  });
  expect((await solve(paper, { algorithm: shuffle })).algorithm).toBe("shuffle");
  expect((await solve(paper, { algorithm: "shuffle", extraAlgorithms: [shuffle] })).algorithm).toBe("shuffle");
  await solve(weak(60), { extraAlgorithms: [shuffle], workLimit: 2e7 });
  expect(runs).toBe(3);
  await expect(solve({ ...paper, goal: { shape: "chain" } }, { algorithm: shuffle })).rejects.toThrow(
    /the chain shape.*chain-search/,
  );
});
