import { loadHighs } from "@filterplan/ilp";
import { createRandom } from "@filterplan/model";
import { expect, test } from "vitest";
import { atMost, Program } from "../src/lp/program.js";
import { Simplex } from "../src/lp/simplex.js";

const highs = await loadHighs();

function solved(simplex) {
  for (const _ of simplex.solve({ spend: () => false }));
  return simplex;
}

/** The optimum by HiGHS, or −Infinity. */
function optimumOf(gains, rows) {
  const sum = (coefficients) =>
    coefficients.map((value, v) => `${value < 0 ? "-" : "+"} ${Math.abs(value)} x${v}`).join(" ");
  const lines = rows.map(({ coefficients, bound }, r) => `r${r}: ${sum(coefficients)} <= ${bound}`);
  const { Status, ObjectiveValue } = highs.solve(`Maximize\n${sum(gains)}\nSubject To\n${lines.join("\n")}\nEnd`);
  return Status === "Optimal" ? ObjectiveValue : -Infinity;
}

test("it agrees with HiGHS at any scale, also after a column and a row are added", () => {
  const seen = { optimal: 0, infeasible: 0 };
  for (let seed = 0; seed < 300; seed++) {
    const random = createRandom(seed);
    const [size, scale] = [random.integer(2, 7), 10 ** random.integer(0, 6)];
    const draw = () => Array.from({ length: size }, () => random.integer(-30, 70) / 10);
    const gains = draw();
    const rows = [
      { coefficients: gains.map(() => 1), bound: 10 * scale },
      ...gains.map(() => ({ coefficients: draw(), bound: random.integer(-5, 30) * scale })),
    ];
    const rowOf = ({ coefficients, bound }, width) =>
      atMost(
        coefficients.slice(0, width).map((value, v) => [value, v]),
        bound,
      );
    const [first, last] = [rows.slice(0, -1), rows.at(-1)];
    const program = new Program();
    for (const gain of gains.slice(0, -1)) program.variable(10 * scale, gain);
    for (const row of first) program.require(rowOf(row, size - 1));
    const start = solved(Simplex.of(program));
    start.addColumn(
      { gain: gains.at(-1), most: 10 * scale },
      first.map(({ coefficients }, r) => [coefficients.at(-1), r]),
    );
    const simplex = solved(solved(start).withRow(rowOf(last, size)));

    const optimum = optimumOf(gains, rows);
    expect(simplex.status, `seed ${seed}`).toBe(optimum === -Infinity ? "infeasible" : "optimal");
    seen[simplex.status]++;
    if (optimum === -Infinity) expect(simplex.bound()).toBe(-Infinity);
    else
      for (const value of [simplex.objective, simplex.bound()])
        expect(value / scale, `seed ${seed}`).toBeCloseTo(optimum / scale, 6);
  }
  expect(Math.min(seen.optimal, seen.infeasible)).toBeGreaterThan(10);
});
