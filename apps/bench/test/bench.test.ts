import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { greedyMin } from "@filterplan/heuristics";
import { checkPlan } from "@filterplan/model";
import { bruteForceOptimum } from "@filterplan/testkit";
import { describe, expect, onTestFinished, test } from "vitest";
import { byRank, cheapestFirst } from "../src/peers/engine-rules.js";
import { table } from "../src/report/format.js";
import { save, withoutVerdicts } from "../src/report/write.js";
import { perform } from "../src/run/perform.js";
import { build } from "../src/run/recipe.js";
import { NO_PLAN } from "../src/run/task.js";
import { validate } from "../src/run/validate.js";
import { contested, faultsOf, proofsIn } from "../src/suites/contest.js";
import { lossesTable } from "../src/suites/contest-suite.js";
import { section31 } from "../src/workloads/solving.js";

describe("validation", () => {
  const answer = greedyMin(section31);

  test("takes a true answer", () => {
    expect(validate(section31, { ...answer, lowerBound: 0.75 })).toMatchObject({ value: 1, gap: 0.25 });
  });

  test.each([
    [{ latency: 2 }, "the latency is"],
    [{ lowerBound: 1.001 }, "above the value"],
    [{ plan: { stages: answer.plan.stages.slice(0, 2) } }, "invalid plan"],
    [{ status: "infeasible" }, "called infeasible"],
  ])("refuses %j", (change, message) => {
    expect(() => validate(section31, { ...answer, ...change })).toThrow(message);
  });
});

test("a task gives its validated outcome, or a refusal", async () => {
  const recipe = {
    family: "mixed",
    services: 4,
    seed: 2,
    precedence: true,
    goal: { minimize: "latency" },
    bounded: true,
  };
  const value = bruteForceOptimum(build(recipe)).latency.valueOf();
  expect(build(recipe).goal.maxPeriod).toBeDefined();
  expect(await perform({ recipe, solver: "auto", timeLimit: 60 })).toMatchObject({
    status: "optimal",
    value: expect.closeTo(value, 8),
  });
  expect(await perform({ recipe, solver: "period-search", timeLimit: 60 })).toMatchObject({ status: "refused" });
});

describe("the rules of engines", () => {
  test("cost/(1 − σ) is the best chain for latency on identical servers", () => {
    for (let seed = 0; seed < 20; seed++) {
      const instance = build({
        family: "mixed",
        services: 4,
        seed,
        identical: true,
        goal: { minimize: "latency", shape: "chain" },
      });
      expect(checkPlan(instance, byRank(instance).plan).exact.latency).toBe(
        bruteForceOptimum(instance).latency.toFraction(),
      );
    }
  });

  test("cheapest first gives the most work the fastest server", () => {
    const stages = cheapestFirst(section31).plan.stages.map(({ service, servers }) => `${service}@${servers[0].id}`);
    expect(stages).toEqual(["C1@S1", "C2@S3", "C3@S2"]);
  });
});

test("a contest shows the cases that we lose, and proofs that a plan refutes", () => {
  const standings = (ours, theirs) => ({
    ...{ minimize: "period", family: "exp1", services: 5, instances: 1, solvers: ["auto", "cp-sat"] },
    outcomes: { auto: [{ ...NO_PLAN, ...ours }], "cp-sat": [{ ...NO_PLAN, ...theirs }] },
    best: [Math.min(ours.value, theirs.value)],
  });
  const proof = { status: "optimal", value: 2, seconds: 1 };
  const better = { status: "feasible", value: 1, seconds: 1 };
  expect(lossesTable([standings(proof, { ...proof, seconds: 2 })])).toMatch(/^On none/);
  expect(lossesTable([standings(proof, { ...proof, seconds: 0.5 })])).toContain("an earlier proof, by up to 500 ms");
  expect(lossesTable([standings({ ...better, value: 2 }, better)])).toContain("a better plan, by up to 50 %");
  expect(faultsOf(standings(proof, proof))).toEqual([]);
  expect(faultsOf(standings(proof, better))).toEqual([expect.stringContaining("auto proves 2, but a plan has 1")]);
});

test("HiGHS gets no credit for a proof that came before it was called", async () => {
  const run = (solver, services) => perform({ recipe: { family: "exp3", services, seed: 1 }, solver, timeLimit: 60 });
  // One service on its one server meets the simple bound.
  const theirs = [await run("ilp-period", 1), await run("ilp-period", 5)];
  expect(theirs.map(({ status, wasSpared }) => [status, wasSpared])).toEqual([
    ["optimal", true],
    ["optimal", false],
  ]);
  const ours = theirs.map(({ value }, k) => ({ ...NO_PLAN, status: "optimal", value, seconds: [1e3, 0][k] }));
  const standings = {
    instances: 2,
    solvers: ["auto", "ilp-period"],
    outcomes: { auto: ours, "ilp-period": theirs },
    best: [1, 2],
  };
  expect(proofsIn(theirs)).toBe("1/1");
  expect(contested(standings)).toMatchObject({ instances: 1, best: [2], outcomes: { auto: [ours[1]] } });
  expect(lossesTable([standings])).toMatch(/^On none/);
});

test("a table replaces what is between its marks, and nothing else", () => {
  const folder = mkdtempSync(join(tmpdir(), "filterplan-bench-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const page = (block) => `Before\n<!-- generated: a -->\n\n${block}\n\n<!-- end: a -->\nAfter\n`;
  const write = (name) => save(folder, { tables: [{ name }] }, () => "new $&\n");
  writeFileSync(join(folder, "page.md"), page("old"));
  write("a");
  expect(readFileSync(join(folder, "page.md"), "utf8")).toBe(page("new $&"));
  expect(() => write("b")).toThrow("<!-- generated: b -->");
});

test("the docs get a table's measurements, and no target or verdict", () => {
  const judged = table(["Work", "Target", "Time", "Result"], [["a \\| b", "2 s", "1 s", "met"]]);
  expect(withoutVerdicts(`${judged}\n\nA note.`)).toBe(`${table(["Work", "Time"], [["a \\| b", "1 s"]])}\n\nA note.`);
});
