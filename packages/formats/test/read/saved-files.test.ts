/** Files of version 1, which every later release must open. Add to them; never change one. */
import { readFileSync } from "node:fs";
import { checkPlan, checkSizing, instanceDocument } from "@filterplan/model";
import { expect, test } from "vitest";
import { readAnyPlan, readInstance, readPlan, readServers } from "../../src/read/index.js";

const saved = (name) => readFileSync(new URL(`fixtures/version-1/${name}`, import.meta.url));

test.each(["instance.json", "instance.yaml"])("%s", async (name) => {
  expect(instanceDocument(await readInstance(saved(name)))).toEqual(JSON.parse(saved("instance.json")));
});

test.each(["result.json", "plan.csv"])("%s, with services.csv and servers.csv", async (name) => {
  const { plan, goal, servers = await readServers(saved("servers.csv")) } = await readPlan(saved(name));
  const check = checkPlan(await readInstance(saved("services.csv"), { goal, servers }), plan);
  expect(check).toMatchObject({ valid: true, exact: { period: "41/25", latency: "217/100" } });
});

test("sizing.json, with services.csv", async () => {
  const { plan, target, servers } = await readAnyPlan(saved("sizing.json"));
  const check = checkSizing(await readInstance(saved("services.csv"), { target, servers }), plan);
  expect(check).toMatchObject({ valid: true, exact: JSON.parse(saved("sizing.json")).exact });
});

test.each(["json", "yaml", "csv"])("awkward.%s, with names like totals, comments and formulas", async (format) => {
  const { services } = JSON.parse(saved("awkward.json"));
  const { goal, servers, exact } = JSON.parse(saved("awkward-result.json"));
  const instance = await readInstance(saved(`awkward.${format}`), format === "csv" ? { goal, servers } : {});
  expect(instanceDocument(instance)).toMatchObject({ services, goal, servers });
  for (const name of ["awkward-result.json", "awkward-result.csv"]) {
    expect(checkPlan(instance, (await readPlan(saved(name))).plan)).toMatchObject({ valid: true, exact });
  }
});
