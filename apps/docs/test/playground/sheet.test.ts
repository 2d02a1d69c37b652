import { createInstance, createRandom, instanceDocument } from "@filterplan/model";
import { expect, test } from "vitest";
import { axisFor } from "../../playground/components/charts/axis.js";
import { followId, followPool } from "../../playground/sheet/edits.js";
import { joinNames, splitNames } from "../../playground/sheet/names.js";
import { throughputOf } from "../../playground/sheet/throughput.js";
import { instanceOf } from "../../playground/sheet/to-instance.js";
import { sheetOf } from "../../playground/sheet/to-sheet.js";
import { EVERY_KEY } from "./inputs.js";

test("any ids come back from their cell", () => {
  const random = createRandom(1);
  const list = (make) => Array.from({ length: random.integer(1, 4) }, make);
  for (let round = 0; round < 3000; round++) {
    const names = list(() => list(() => 'ab,|" \n'[random.integer(0, 6)]).join("")) as string[];
    expect(splitNames(joinNames(names))).toEqual(names);
  }
  expect(splitNames(' a b|c ,, 5" disk, ')).toEqual(["a b", "c", '5" disk']);
});

test("an instance comes back from its sheet exactly", () => {
  const instance = createInstance({
    name: "n",
    units: { time: "ms" },
    services: [
      { id: "a, b", cost: "1e-400", selectivity: "1/3" },
      { id: " c", cost: 0, selectivity: 10n ** 30n + 1n, after: ["a, b"] },
    ],
    servers: [{ id: "s", speed: 1e-7, count: 5 }],
    goal: { minimize: "latency", maxPeriod: 0, shape: "chain", replicate: true },
  });
  expect(instanceDocument(instanceOf(sheetOf(instance, "solve")))).toEqual(instanceDocument(instance));
});

test.each(["size", "solve"] as const)("the view for %s keeps every key", (view) => {
  expect(instanceDocument(instanceOf(sheetOf(createInstance(EVERY_KEY), view)))).toEqual(EVERY_KEY);
});

test("a service that is removed leaves the sample, and the last takes it along", () => {
  const sheet = sheetOf(createInstance(EVERY_KEY), "size");
  const sampleOf = (services) => instanceDocument(instanceOf({ ...sheet, services })).sample;
  expect(sampleOf([sheet.services[1]])).toEqual({
    services: ["second"],
    groups: [
      { count: 700, droppedBy: [], effort: {} },
      { count: 300, droppedBy: ["second"] },
    ],
  });
  expect(sampleOf([{ ...sheet.services[2], after: "" }])).toBeUndefined();
});

test("costs follow their pool, but never over other costs", () => {
  const row = { id: "a", cost: "1", selectivity: "1", after: "" };
  const services = [{ ...row, "costs.x": "2", "costs.y": "3" }];
  expect(followPool(services, [{ id: "z" }], "x", "z")).toEqual([{ ...row, "costs.z": "2", "costs.y": "3" }]);
  expect(followPool(services, [], "x")).toEqual([{ ...row, "costs.y": "3" }]);
  expect(followPool(services, [{ id: "y" }], "x", "y")).toBeUndefined();
});

test.each([
  ["5000", "ms", "5"],
  ["1/2", "ms", "1/2000"],
  ["7200 pages per hour", "ms", "1/500"],
  ["5", "h", "5"],
  ["5/s", "min", "300"],
  ["5", "ticks", "5"],
])("a throughput of %s, with costs in %s, is %s", (cell, time, value) => {
  expect(throughputOf(cell, { time }).toFraction()).toBe(value);
});

test("precedences follow an id only where it is plain which service is meant", () => {
  const afterOf = (ids, previous, next?) => {
    const rows = [...ids, "last"].map((id) => ({
      id,
      cost: "1",
      selectivity: "1",
      after: id === "last" ? "a, b" : "",
    }));
    return followId(rows, previous, next)?.at(-1)?.after;
  };
  expect(afterOf(["x", "b"], "a", "x")).toBe("x, b");
  expect(afterOf(["b"], "a")).toBe("b");
  expect(afterOf(["b", "b"], "a", "b")).toBeUndefined();
  expect(afterOf(["a", "x"], "a", "x")).toBeUndefined();
  expect(afterOf(["", "b"], "a", "")).toBeUndefined();
});

test.each([[[0]], [[2]], [[0, 3]], [[1, 1.0001]], [[0, 1e-6, 5]], [["1e-400", 1, "2e+400"]], [["2e+400", "3e+400"]]])(
  "an axis keeps %j in order, and has ticks",
  (figures) => {
    const { place, ticks } = axisFor(figures, 4);
    const places = figures.map((figure) => place(figure));
    expect(places.every((at, i) => at >= 0 && at <= 1 && (i === 0 || at > places[i - 1]))).toBe(true);
    expect(ticks.length).toBeGreaterThan(0);
  },
);
