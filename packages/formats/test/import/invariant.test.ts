/** In the written order, a step's volume times its cost is its measured time for each item that entered. */
import { createRandom } from "@filterplan/model";
import { expect, test } from "vitest";
import { read } from "../read/support.js";
import { DRAWINGS, ENGINES, LAYOUTS, randomRun, rowsOf } from "./runs.js";

const RUNS = 4 * Number(process.env.FUZZ_SCALE ?? 1);

const FORMATS = [
  ...Object.entries(ENGINES).map(([name, [canBreak, write]]) => [name, canBreak, write]),
  ...Object.entries(LAYOUTS).flatMap(([name, layout]) =>
    Object.entries(DRAWINGS).map(([drawing, draw]) => [
      `${name}, as ${drawing}`,
      layout[0],
      (run) => draw(rowsOf(run, layout)),
    ]),
  ),
];

test.each(FORMATS.map((format, seed) => [...format, seed]))("%s", async (name, canBreak, write, seed) => {
  const random = createRandom(seed);
  // datatrove's log rounds a runtime to the second, and a mean to 10 µs.
  const tolerance = /^datatrove(?!'s)/.test(name) ? 0.01 : 1e-6;
  for (let repeat = 0; repeat < RUNS; repeat++) {
    const run = randomRun(random, canBreak);
    const { instance, warnings } = await read(write(run, random));
    expect(instance.services.map(({ id }) => /step\d/.exec(id)?.[0])).toEqual(run.steps.map(({ id }) => id));
    let volume = 1;
    instance.services.forEach(({ cost, selectivity }, i) => {
      expect(Math.abs((volume * cost * run.entered) / run.steps[i].seconds - 1)).toBeLessThan(tolerance);
      volume *= selectivity;
    });
    const isBroken = run.steps.some(
      ({ itemsIn }, i) => i > 0 && Math.abs(itemsIn / run.steps[i - 1].itemsOut - 1) > 0.02,
    );
    if (isBroken) expect(warnings.join()).toContain("keeps its place");
    if (!canBreak) expect(warnings.join()).not.toContain("keeps its place");
  }
});

test("no step is freed across a break in the counts", async () => {
  const random = createRandom(1);
  for (let repeat = 0; repeat < 20 * RUNS; repeat++) {
    const run = randomRun(random, true);
    const { instance } = await read(DRAWINGS.CSV(rowsOf(run, LAYOUTS["in and out"])), { free: "all" });
    const ancestors = new Map();
    for (const { id, after } of instance.services)
      ancestors.set(id, new Set(after.flatMap((each) => [each, ...ancestors.get(each)])));
    run.steps.forEach(({ itemsIn }, i) => {
      if (i === 0 || Math.abs(itemsIn / run.steps[i - 1].itemsOut - 1) < 0.02) return;
      const before = run.steps.slice(0, i).map(({ id }) => id);
      for (const { id } of run.steps.slice(i)) expect([...ancestors.get(id)]).toEqual(expect.arrayContaining(before));
    });
  }
});
