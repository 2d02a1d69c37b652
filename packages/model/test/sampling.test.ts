import { expect, test } from "vitest";
import { checkSizing, createRandom } from "../src/index.js";

const ITEMS = 200;
const DRAWS = 200;

/** A filter that costs 1, and behind it a model, on a worker each. */
function figures(passed, cost) {
  const groups = [{ count: passed }, { count: ITEMS - passed, droppedBy: ["filter"] }].filter(({ count }) => count > 0);
  const services = [
    { id: "filter", cost: 1, selectivity: 0.5 },
    { id: "model", cost, selectivity: 1 },
  ];
  return checkSizing(
    { services, servers: [{ id: "cpu", count: 2 }], sample: { services: ["filter"], groups } },
    {
      stages: services.map(({ id }) => ({ services: [id], workers: [{ server: "cpu", count: 1 }] })),
      machines: [
        { server: "cpu", count: 1, workers: [1, 0] },
        { server: "cpu", count: 1, workers: [0, 1] },
      ],
    },
  );
}

test.each([0.002, 0.005, 0.015, 0.1, 0.5])(
  "the range holds the true throughput where %d of the items pass",
  (share) => {
    const random = createRandom(1);
    const cost = 1e4;
    let held = 0;
    for (let draw = 0; draw < DRAWS; draw++) {
      const passed = Array.from({ length: ITEMS }, random.float).filter((drawn) => drawn < share).length;
      const { low, high } = figures(passed, cost).sampling;
      if (low <= 1 / (share * cost) && 1 / (share * cost) <= high) held++;
    }
    expect(held / DRAWS).toBeGreaterThanOrEqual(0.93);
  },
);

test("a stage that every item costs the same has no sampling error", () => {
  const { throughput, sampling } = figures(20, 0.01);
  expect([throughput, sampling.low, sampling.high]).toEqual([1, 1, 1]);
});
