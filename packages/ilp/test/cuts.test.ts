import { compile, createRandom, logOf, parseNumber } from "@filterplan/model";
import { bruteForceOptimum, instances } from "@filterplan/testkit";
import fc from "fast-check";
import { expect, it } from "vitest";
import { allocate, closure } from "../src/common/layout.js";
import { freeLayout, logFloor } from "../src/common/range.js";
import { tiersOf } from "../src/common/tiers.js";
import { formulations } from "../src/formulations.js";
import { keepsBinaryRows } from "../src/program/program.js";

function randomLayout(problem, tiers, random) {
  const order = [];
  while (order.length < problem.size) {
    const ready = problem.order.filter(
      (i) => !order.includes(i) && problem.predecessors[i].every((k) => order.includes(k)),
    );
    order.push(random.shuffled(ready)[0]);
  }
  const after = problem.predecessors.map((required, i) => [
    ...required,
    ...order.slice(0, order.indexOf(i)).filter(() => random.float() < 0.5),
  ]);
  return { ancestors: closure(after), tier: allocate(random.shuffled(order), tiers) };
}

/** From the definitions, in exact numbers. */
function objective(problem, tiers, { ancestors, tier }) {
  const largest = (values) => values.reduce((a, b) => (b.gt(a) ? b : a), parseNumber(0));
  const times = ancestors.map((all, i) =>
    all.reduce((time, k) => time.mul(problem.selectivity[k]), problem.cost[i].div(tiers[tier[i]].speed)),
  );
  const finish = (i) => largest(ancestors[i].map(finish)).add(times[i]);
  return largest(problem.goal.minimize === "period" ? times : times.map((_, i) => finish(i)));
}

it.each(formulations)("a cut of $name removes its own solution, and none that is better", (formulation) => {
  const drawn = instances({ features: formulation.supports, bounds: false });
  const property = fc.property(drawn, fc.nat(), (instance, seed) => {
    const problem = compile(instance);
    const tiers = tiersOf(problem);
    fc.pre(!freeLayout(problem, tiers));
    const random = createRandom(seed);
    const { program, encode, decode, exclude } = formulation.encode({
      problem,
      tiers,
      logCeiling: 1e4,
      largestFactor: 100,
    });
    const solutions = Array.from({ length: 20 }, () => {
      const ones = new Set(encode(randomLayout(problem, tiers, random)));
      // Under so high a ceiling every layering looks alike, so the layers are drawn too.
      for (const [index, { name }] of program.variables.entries()) {
        if (name.startsWith("end_") && ones.has(index - 1) && random.float() < 0.5) ones.add(index);
      }
      const values = program.variables.map((_, index) => (ones.has(index) ? 1 : 0));
      expect(keepsBinaryRows(program, values)).toBe(true);
      return { values, value: objective(problem, tiers, decode(values)) };
    });
    for (const cut of solutions) {
      const rows = exclude(cut.values);
      const removed = solutions.filter(({ values }) => !keepsBinaryRows({ ...program, rows }, values));
      expect(removed.includes(cut)).toBe(true);
      expect(removed.every(({ value }) => value.gte(cut.value))).toBe(true);
    }
  });
  fc.assert(property, { numRuns: 80, seed: 1 });
});

it("finds every plan of value 0, and otherwise has a floor under the optimum", () => {
  const drawn = instances({ features: ["period", "any-shape", "precedence", "different-speeds"], bounds: false });
  const property = fc.property(drawn, (input) => {
    const problem = compile(input);
    const { period } = bruteForceOptimum(input);
    const tiers = tiersOf(problem);
    const free = freeLayout(problem, tiers);
    expect(free !== undefined).toBe(period.n === 0n);
    if (free) expect(objective(problem, tiers, free).n).toBe(0n);
    else expect(logFloor(problem)).toBeLessThanOrEqual(logOf(period));
  });
  fc.assert(property, { numRuns: 150, seed: 1 });
});
