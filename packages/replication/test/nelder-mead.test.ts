import { finish } from "@filterplan/model";
import { expect, test } from "vitest";
import { maximise } from "../src/shared/nelder-mead.js";

function best(valueAt, start, moves) {
  function* stepsAt(point) {
    yield;
    return valueAt(point);
  }
  return finish(maximise(stepsAt, start, moves));
}

test("it climbs a ridge that no axis follows", () => {
  const ridge = ([x, y]) => 10 - 5 * Math.abs(x - y) - (x + y - 8) ** 2;
  expect(ridge(best(ridge, [0, 0], 200))).toBeGreaterThan(9.9);
});

test("it keeps away from points that give no number", () => {
  const [x] = best(([x]) => (x > 0.5 ? Number.NaN : 1 - (x + 3) ** 2), [0], 200);
  expect(Math.abs(x + 3)).toBeLessThan(1.1);
});
