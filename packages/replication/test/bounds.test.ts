import { compile, createRandom, finish, logOf, unmetered, writeNumber } from "@filterplan/model";
import { bruteForceFront } from "@filterplan/testkit";
import { expect, test } from "vitest";
import { Relaxation } from "../src/schedules/bounds/relaxation.js";
import { TimeWindows } from "../src/schedules/bounds/time-windows.js";
import { Branching } from "../src/schedules/branching.js";
import { Lattice } from "../src/schedules/state/lattice.js";
import { periodBoundOf } from "../src/staffing/demand.js";
import { settingOf } from "../src/state/setting.js";
import { drawInstance } from "./instances.js";

test("no bound on the latency passes a point of the oracle's front, and each comes near some", () => {
  const near = new Set<string>();
  for (let seed = 0; seed < 60; seed++) {
    const { goal, ...drawn } = drawInstance(createRandom(seed), 3, 4);
    const instance = { ...drawn, goal: { shape: goal?.shape, replicate: true } };
    for (const { period, latency } of bruteForceFront(instance).filter((point) => point.latency.n > 0)) {
      const problem = compile({ ...instance, goal: { ...instance.goal, maxPeriod: writeNumber(period) } });
      const lattice = new Lattice(settingOf(problem), periodBoundOf(problem), logOf(latency), problem.order, unmetered);
      const relaxation = new Relaxation(lattice, unmetered);
      finish(relaxation.tune());
      const root = finish(new Branching(relaxation, unmetered).root());
      expect(root.bound, `seed ${seed}`).toBeLessThanOrEqual(1);
      if (root.bound > 0.8) near.add("relaxation");
      if (goal?.shape === "chain") continue;
      const windows = new TimeWindows(lattice, unmetered);
      expect(windows.refutes(root, 1), `seed ${seed}`).toBe(false);
      if (windows.refutes(root, 0.99)) near.add("windows");
    }
  }
  expect(near.size).toBe(2);
});
