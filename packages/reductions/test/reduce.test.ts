import { readFileSync } from "node:fs";
import { checkPlan, createInstance, InputError, instanceDocument, parseNumber } from "@filterplan/model";
import { bruteForceOptimum, evaluatePlan } from "@filterplan/testkit";
import { describe, expect, it } from "vitest";
import { generateYes, PlainNoError, reduce, reductionKinds, solveVector } from "../src/index.js";
import { admissibleVectors, yesVectors } from "./vectors.js";

const optionsOf = (kind) => (kind.endsWith("gap") ? { factor: 3 } : {});

describe.each(reductionKinds)("%s", (kind) => {
  it.each([1, 2, 3, 4])("meets its threshold exactly for the yes-vectors of %i entries", (n) => {
    const yes = yesVectors(n);
    for (const vector of admissibleVectors(n)) {
      const { instance, threshold, toPlan, toSolution } = reduce(vector, kind, optionsOf(kind));
      const { minimize, shape } = instance.goal;
      const optimum = bruteForceOptimum({ ...instance, goal: { minimize, shape } })[minimize];
      expect(optimum.lte(threshold), String(vector)).toBe(yes.has(String(vector)));
      const solution = solveVector(vector);
      if (solution) {
        expect(evaluatePlan(instance, toPlan(solution))[minimize].equals(optimum)).toBe(true);
        expect(toSolution(toPlan(solution))).toEqual(solution);
      } else if (kind.endsWith("gap")) expect(optimum.gt(threshold.mul(3))).toBe(true);
    }
  });

  it("maps a solution of 12 entries to a plan within the goal, and back from any order of stages", () => {
    const { vector, solution } = generateYes(12, 1);
    const { instance, toPlan, toSolution } = reduce(vector, kind);
    expect(checkPlan(instance, toPlan(solution)).valid).toBe(true);
    expect(toSolution({ stages: toPlan(solution).stages.toReversed() })).toEqual(solution);
  });

  it("refuses a plain no, and not as bad input", () => {
    expect(() => reduce([2, 2], kind)).toThrow(PlainNoError);
    expect(() => reduce([1, 5], kind)).toThrow(/the answer is no: entry 1 is 1/);
    expect(new PlainNoError("")).toBeInstanceOf(InputError);
  });

  it("refuses an enormous instance", () => {
    expect(() => reduce(generateYes(20_000).vector, kind)).toThrow(/the instance would need .* digits/);
  });
});

it("builds the reference instances", () => {
  const lines = readFileSync(new URL("fixtures/reductions.jsonl", import.meta.url), "utf8")
    .trim()
    .split("\n");
  for (const { instance, optimum } of lines.map((line) => JSON.parse(line))) {
    const { services, goal } = instance;
    const n = services.length;
    const inverse = parseNumber(services[0].selectivity).d;
    const gap = inverse % 3n === 0n ? "latency-gap" : "latency";
    const kind = goal.minimize === "period" ? "period" : goal.shape === "chain" ? "latency-chain" : gap;
    // Each cost holds its entry as a power of 1/σ.
    const vector = services.map(({ cost }) => {
      let entry = 0;
      while (inverse ** BigInt(entry + 1) <= BigInt(cost)) entry++;
      return entry;
    });
    const { name: _name, ...built } = instanceDocument(reduce(vector, kind, optionsOf(kind)).instance);
    expect(built).toEqual(instanceDocument(createInstance({ ...instance, name: undefined })));
    expect(solveVector(vector)?.positions.length).toBe(optimum === null ? undefined : n);
  }
});

it("emits only what can be read again, up to the limit on digits", () => {
  const build = (digits) => reduce([2, 4], "period-gap", { factor: `1e${digits}` }).instance;
  expect(createInstance(JSON.parse(JSON.stringify(instanceDocument(build(6665))))).services).toHaveLength(2);
  expect(() => build(6667)).toThrow(/limit is 20000/);
});

it("rounds 2K up to a whole base", () => {
  const baseOf = (factor) => reduce([2], "period-gap", { factor }).instance.servers[0].speed.n;
  expect([undefined, 1, "3/2", 1.1].map(baseOf)).toEqual([4n, 2n, 3n, 3n]);
});

it.each([
  [[2, 4], "throughput", {}, /not a reduction; choose one of period, /],
  [[2, 4], "period", { factor: 2 }, /takes no factor/],
  [[2, 4], "period-gap", { factor: 0.5 }, /at least 1/],
  [[2, 4], "latency-gap", { factor: -3 }, /at least 1/],
  [[2, 4], "latency-gap", { factor: "many" }, /not a number/],
  [[], "latency", {}, /empty/],
  [[Number.NaN], "period", {}, /not an integer/],
])("refuses bad arguments (%#)", (vector, kind, options, message) => {
  expect(() => reduce(vector, kind, options)).toThrow(InputError);
  expect(() => reduce(vector, kind, options)).toThrow(message);
});

describe("the maps fail loudly", () => {
  const { toPlan, toSolution } = reduce([2, 4], "period");
  const stage = (service, id, ...after) => ({ service, servers: [{ id, count: 1 }], after });

  it("on permutations that are no solution", () => {
    expect(() => toPlan({ positions: [1, 1], servers: [1, 3] })).toThrow(/positions are not a permutation/);
    expect(() => toPlan({ positions: [1, 2], servers: [2, 1] })).toThrow(
      /entry 1 is 2, but has position 1 and server 2/,
    );
  });

  it.each([
    [[stage("C1", "S1"), stage("C2", "S2")], /not a chain/],
    [[stage("C1", "S2"), stage("C2", "S1", "C1")], /entry 1 is 2/],
    [[stage("C1", "S1"), stage("C2", "S1", "C1")], /S1/],
    [[stage("C1", "S1")], /C2/],
  ])("on a plan that encodes none (%#)", (stages, message) => {
    expect(() => toSolution({ stages })).toThrow(/the plan encodes no solution/);
    expect(() => toSolution({ stages })).toThrow(message);
  });
});
