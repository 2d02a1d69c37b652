import { InputError, instanceDocument } from "@filterplan/model";
import { expect, test } from "vitest";
import { families, generate } from "../src/index.js";

const extent = (values) => [Math.min(...values), Math.max(...values)];

test.each(Object.entries(families))("%s covers its ranges, and no more", (family, ranges) => {
  const { services, servers } = generate({ family, services: 2000, seed: 3 });
  expect(extent(services.map(({ cost }) => cost.valueOf()))).toEqual(ranges.cost);
  expect(extent(services.map(({ selectivity }) => selectivity.mul(100).valueOf()))).toEqual(ranges.selectivityPercent);
  expect(extent(servers.map(({ speed }) => speed.valueOf()))).toEqual(ranges.speed);
  expect(servers).toHaveLength(2000);
});

test("a seed gives the same instance in every release", () => {
  expect(JSON.stringify(instanceDocument(generate({ family: "exp1", services: 2, seed: 1 })))).toMatchInlineSnapshot(
    `"{"version":1,"name":"exp1, n = 2, seed 1","services":[{"id":"C1","cost":52,"selectivity":0.33},{"id":"C2","cost":2,"selectivity":0.55}],"servers":[{"id":"S1","speed":44,"count":1},{"id":"S2","speed":95,"count":1}],"goal":{"minimize":"period"}}"`,
  );
});

test("precedence and identical servers change no cost or selectivity", () => {
  const options = { family: "mixed", services: 50, seed: 9 };
  const numbers = ({ services }) => services.map(({ id, cost, selectivity }) => `${id} ${cost} ${selectivity}`).sort();
  const changed = generate({ ...options, precedence: true, identical: true });
  expect(numbers(changed)).toEqual(numbers(generate(options)));
  expect(numbers(changed)).not.toEqual(numbers(generate({ ...options, seed: 10 })));
  expect(changed.servers.every(({ speed }) => speed.equals(1))).toBe(true);
});

test("with precedence, 0, 1 and 2 predecessors are equally likely, and the list is shuffled", () => {
  const { services } = generate({ family: "exp1", services: 3000, seed: 1, precedence: true });
  for (const count of [0, 1, 2]) {
    expect(services.filter(({ after }) => after.length === count).length / 3000).toBeCloseTo(1 / 3, 1);
  }
  const place = new Map(services.map(({ id }, k) => [id, k]));
  expect(services.some(({ after }, k) => after.some((id) => place.get(id) > k))).toBe(true);
});

test.each([
  [{ family: "constructor", services: 3 }, /family: "constructor" is not one of exp1, /],
  [{ family: "exp1", services: 0 }, /services: expected a whole number from 1 to/],
  [{ family: "exp1", services: 1e9 }, /services: .* not 1000000000/],
  [{ family: "exp1", services: 3, seed: 0.5 }, /seed: /],
])("%j is refused", (options, message) => {
  expect(() => generate(options)).toThrow(InputError);
  expect(() => generate(options)).toThrow(message);
});
