import { type InstanceInput, parseNumber } from "@filterplan/model";
import { expect, test } from "vitest";
import { allocationSearch } from "../../src/allocation/allocation-search.js";
import { chainSearch } from "../../src/chain/chain-search.js";
import fixtures from "./fixtures/known-optima.json" with { type: "json" };

const cases = fixtures as { instance: InstanceInput; optimum: string | null }[];

test.each(cases)("$instance.name", ({ instance, optimum }) => {
  const result = (instance.goal?.shape === "chain" ? chainSearch : allocationSearch)(instance, { workLimit: 1e9 });
  expect(result.status).toBe(optimum === null ? "infeasible" : "optimal");
  if (result.plan) expect(result.exact?.[result.goal.minimize]).toBe(parseNumber(optimum as string).toFraction());
});
