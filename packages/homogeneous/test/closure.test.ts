import { compile, createRandom, finish, ratio, teamsOf, unmetered } from "@filterplan/model";
import { describe, expect, it } from "vitest";
import { leastClosure } from "../src/closure/least-closure.js";
import { PartialPlan } from "../src/closure/partial-plan.js";
import { Comparator } from "../src/numbers/comparator.js";
import { workloadOf } from "../src/workload.js";
import { closedSets, palettes, randomServices } from "./support.js";

const kinds = ["balanced", "heavy", "tied", "hairline"];
const productOf = (problem, services) => ratio.product(services.map((service) => problem.selectivity[service]));

function ancestorsOf(problem, service) {
  const found = new Set(problem.predecessors[service]);
  for (const member of found) for (const other of problem.predecessors[member]) found.add(other);
  return [...found];
}

describe("the closure step", () => {
  it.each(kinds)("finds the least of all closed sets, with %s selectivities", (kind) => {
    for (let seed = 0; seed < 40; seed++) {
      const problem = compile({ services: randomServices(seed, 11, palettes[kind], 3) });
      const found = finish(leastClosure(problem, problem.order, unmetered));
      const least = closedSets(problem, problem.order).reduce((a, b) => (b.volume.lt(a.volume) ? b : a));
      expect(found.flatMap((service) => problem.predecessors[service]).filter((i) => !found.includes(i))).toEqual([]);
      expect(ratio.compare(productOf(problem, found), least.volume)).toBe(0);
    }
  });

  it.each(kinds)("keeps every detour equal to a cut from scratch, with %s selectivities", (kind) => {
    for (let seed = 0; seed < 12; seed++) {
      const problem = compile({ services: randomServices(seed, 36, palettes[kind], 2 + (seed % 4)) });
      const workload = workloadOf(problem, teamsOf(problem, problem.order));
      const plan = new PartialPlan(workload, new Comparator(unmetered, true));
      const random = createRandom(seed);
      const placed = [];
      while (plan.ready.length > 0) {
        // A service that is not asked about for a while must still notice the changes that it missed.
        for (const service of plan.ready.filter(() => random.float() < 0.7)) {
          const { factor } = plan.knownDetour(service) ?? finish(plan.findDetour(service));
          const required = ancestorsOf(problem, service);
          const optional = placed.filter((other) => !required.includes(other));
          const best = required.concat(finish(leastClosure(problem, optional, unmetered)));
          expect(ratio.compare(plan.volume.times(factor).exact(), productOf(problem, best))).toBe(0);
        }
        const at = random.integer(0, plan.ready.length - 1);
        placed.push(plan.ready[at]);
        finish(plan.place(at));
      }
    }
  });
});
