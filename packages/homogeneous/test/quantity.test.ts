import { createRandom, logOf, parseNumber, ratio, unmetered } from "@filterplan/model";
import { describe, expect, it } from "vitest";
import { Comparator } from "../src/numbers/comparator.js";
import { Quantity } from "../src/numbers/quantity.js";

const VALUES = ["0", "1", "1/3", "3", "0.99999999999999999999", "1e38", "3e-39", "1e77", "1e-77", "7e400", "1e-400"];

describe("a quantity", () => {
  it("is compared as its exact value is, whatever its size and recipe", () => {
    const random = createRandom(1);
    const comparator = new Comparator(unmetered, true);
    const pick = (list) => list[random.integer(0, list.length - 1)];
    const leaves = VALUES.map((text) => parseNumber(text));
    const factors = leaves.map(Quantity.of);
    for (let round = 0; round < 30; round++) {
      const known = leaves.map((value, index) => [factors[index], value]);
      for (let step = 0; step < 12; step++) {
        const [total, value] = pick(known);
        const indices = Array.from({ length: random.integer(1, 7) }, () => random.integer(1, VALUES.length - 1));
        const operand = Quantity.product(factors, indices, () => indices);
        const exact = ratio.product(indices.map((index) => leaves[index]));
        known.push(
          step % 3
            ? [total.plus(operand), ratio.plus(value, exact)]
            : [total.times(operand), ratio.times(value, exact)],
        );
      }
      for (const [a, exactA] of known) {
        if (exactA.n > 0n) expect(a.log()).toBeCloseTo(logOf(exactA), 9);
        const signs = known.map(([b]) => Math.sign(comparator.compareFinishes(a, b)));
        expect(signs).toEqual(known.map(([, exactB]) => ratio.compare(exactA, exactB)));
      }
    }
  });

  it("works out a recipe of any depth", () => {
    let total = Quantity.ZERO;
    for (let term = 0; term < 30_000; term++) total = total.plus(Quantity.of(parseNumber("1/3")));
    expect(ratio.compare(total.exact(), ratio.of(10_000))).toBe(0);
  });
});
