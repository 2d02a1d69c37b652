import { InputError } from "@filterplan/model";
import { describe, expect, it } from "vitest";
import { generateNo, generateYes, parseVector, solveVector, whyPlainNo } from "../src/index.js";
import { admissibleVectors, yesVectors } from "./vectors.js";

function expectSolution(vector, { positions, servers }) {
  const numbers = vector.map((_, i) => i + 1);
  expect([positions, servers].map((list) => list.toSorted((a, b) => a - b))).toEqual([numbers, numbers]);
  expect(positions.map((position, i) => position + servers[i])).toEqual(vector);
}

describe("parseVector", () => {
  it.each(["2,3,7,8", " 2, 3 ,7,8\n", "2 3 7 8", "[2, 3, 7, 8]", "(2,3,7,8)"])("reads %j", (text) => {
    expect(parseVector(text)).toEqual([2, 3, 7, 8]);
  });

  it.each([
    ["", /empty/],
    ["[]", /empty/],
    ["2,,4", /entry 2 of the vector, "", is not an integer/],
    ["2,3.5", /"3.5"/],
    ["0x4,1e1", /entry 1/],
    ["9".repeat(400), /too large/],
  ])("refuses malformed text (%#)", (text, message) => {
    expect(() => parseVector(text)).toThrow(InputError);
    expect(() => parseVector(text)).toThrow(message);
  });
});

it("names the check that a plain no fails", () => {
  expect(whyPlainNo([2, 2])).toMatch(/add up to 4, but .* 6/);
  expect(whyPlainNo(parseVector("-1,7"))).toMatch(/entry 1 is -1/);
  expect(whyPlainNo([3, 2, 7])).toMatch(/entry 3 is 7/);
  expect(whyPlainNo([2, 3, 7, 8])).toBeUndefined();
  expect(() => whyPlainNo([2.5, 3.5])).toThrow(InputError);
});

describe("solveVector", () => {
  it.each([1, 2, 3, 4, 5])("agrees with the definition on every vector of %i entries", (n) => {
    const yes = yesVectors(n);
    for (const vector of admissibleVectors(n)) {
      const solution = solveVector(vector);
      expect(solution !== undefined).toBe(yes.has(String(vector)));
      if (solution) expectSolution(vector, solution);
    }
  });

  it("says no to a plain no, and refuses a long vector", () => {
    expect(solveVector([2, 2])).toBeUndefined();
    expect(() => solveVector(generateYes(21).vector)).toThrow(/limit is 20/);
  });
});

describe("generators", () => {
  it.each([4, 5, 8, 12, 13, 20])("give vectors of %i entries with the answer that they promise", (size) => {
    for (let seed = 0; seed < 8; seed++) {
      const { vector, solution } = generateYes(size, seed);
      expectSolution(vector, solution);
      expectSolution(vector, solveVector(vector));
      const no = generateNo(size, seed);
      expect([no.length, whyPlainNo(no), solveVector(no)]).toEqual([size, undefined, undefined]);
    }
  });

  it("depend on the seed alone, at any size", () => {
    expect(whyPlainNo(generateNo(5000))).toBeUndefined();
    for (const generate of [generateYes, generateNo]) {
      expect(generate(30, 1)).toEqual(generate(30, 1));
      expect(generate(30, 1)).not.toEqual(generate(30, 2));
    }
  });

  it("refuse sizes that have no such vector", () => {
    expect(() => generateNo(3)).toThrow(/from 4/);
    expect(() => generateYes(0)).toThrow(/from 1/);
    expect(() => generateYes(4, 0.5)).toThrow(/seed/);
  });
});
