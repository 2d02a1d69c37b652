import { readFileSync } from "node:fs";
import { compile, parseNumber, refusal } from "@filterplan/model";
import { expect, it } from "vitest";
import { algorithms } from "../../src/index.js";

const cases = readFileSync(new URL("fixtures/known-optima.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

it.each(cases)("proves the known answer of $instance.name", ({ instance, optimum }) => {
  const algorithm = algorithms.find((each) => !refusal(each, compile(instance)));
  const result = algorithm(instance, { workLimit: 1e9 });
  expect(result.status).toBe(optimum === null ? "infeasible" : "optimal");
  if (optimum !== null) expect(result.latency / parseNumber(optimum).valueOf()).toBeCloseTo(1, 8);
});
