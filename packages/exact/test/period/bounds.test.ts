/** Small instances seldom need the strong bounds, so each is driven here by itself and held to the subset search. */

import { compile, createRandom, finish, unmetered } from "@filterplan/model";
import { describe, expect, test } from "vitest";
import { LagrangianBound } from "../../src/period/bounds/lagrangian.js";
import { findMultipliers } from "../../src/period/bounds/linear-program.js";
import { serversSuffice, simpleBound, sortByLastNeed } from "../../src/period/bounds/simple.js";
import { TimeMultipliers } from "../../src/period/bounds/time-multipliers.js";
import { Branching } from "../../src/period/branching.js";
import { Decision, slowServersRefute } from "../../src/period/decision.js";
import { Nogoods } from "../../src/period/nogoods.js";
import { PartialChain } from "../../src/period/state/partial-chain.js";
import { translate } from "../../src/period/state/translation.js";
import { leastPeriod } from "./reference.js";
import { families, instanceOf, type Kind, sample } from "./samples.js";

const HAIR = 1e-11;

function setUp(kind: Kind, size: number, seed: number, asChain = false) {
  const numbers = sample(kind, size, seed);
  const { sequencing } = translate(compile(instanceOf(numbers, { shape: asChain ? "chain" : "any" })));
  return { numbers, sequencing, chain: new PartialChain(sequencing), byLastNeed: sortByLastNeed(sequencing) };
}

const cases = families
  .flatMap(({ kind, shape }) =>
    [5, 6, 6, 6, 7, 7, 7, 8].map((size, seed) => {
      const made = setUp(kind, size, 100 + seed, shape === "chain");
      return { ...made, optimum: Math.log(leastPeriod(made.numbers, shape === "chain")) };
    }),
  )
  .filter(({ optimum }) => optimum > -Infinity);

test("the simple bounds are never above the optimum, and sometimes reach it", () => {
  const shortfalls = cases.map(({ sequencing, optimum }) => optimum - simpleBound(sequencing));
  expect(Math.abs(Math.min(...shortfalls))).toBeLessThan(HAIR);
});

test.each([0, 1, 2])("round %i meets the optimum, and nothing under it", (round) => {
  for (const { sequencing, optimum } of cases) {
    const decision = new Decision(sequencing, unmetered);
    decision.round = round;
    expect(finish(decision.decide(optimum - HAIR, true))).toBe("none");
    expect(finish(decision.decide(optimum + HAIR, false))).toBe("found");
  }
});

describe("multipliers", () => {
  test("of any kind leave a schedule that meets the optimum", () => {
    const random = createRandom(1);
    const rising = (count: number, most: number) =>
      Array.from({ length: count }, () => most * random.float()).sort((a, b) => a - b);
    for (const { sequencing, chain, byLastNeed, optimum } of cases) {
      for (let trial = 0; trial < 5; trial++) {
        const edges = rising(6, 1.2 * sequencing.total + 0.1).map((edge) => optimum - 0.1 + edge);
        const ofServer = Float64Array.from(rising(sequencing.speed.length, 0.02 * trial));
        expect(chain.start(optimum + HAIR)).toBe(true);
        const lagrangian = new LagrangianBound(chain, {
          time: new TimeMultipliers(edges, rising(5, 1).reverse()),
          ofServer,
        });
        expect(finish(new Branching(chain, byLastNeed).decide(Infinity, unmetered, lagrangian))).toBe("found");
      }
    }
  });

  test("from the relaxation refute targets that the matching of servers lets through", () => {
    const refuted = cases.filter(({ chain, byLastNeed, optimum }) => {
      if (!chain.start(optimum - 0.05) || !serversSuffice(chain, byLastNeed) || chain.left < 2) return false;
      const multipliers = finish(findMultipliers(chain, unmetered));
      return multipliers !== undefined && new LagrangianBound(chain, multipliers).slack() < 0;
    });
    expect(refuted.length).toBeGreaterThan(20);
  });
});

test("the slow servers never refute the optimum, and often refute what is under it", () => {
  const refuting = (offset: number) =>
    cases.filter(({ sequencing, optimum }) => finish(slowServersRefute(sequencing, optimum + offset, 1e6, unmetered)))
      .length;
  expect(refuting(HAIR)).toBe(0);
  expect(refuting(-HAIR)).toBeGreaterThan(cases.length / 3);
});

test("a stack that keeps one move for each node lists the others again", () => {
  for (const { chain, byLastNeed, optimum } of cases) {
    for (const [offset, answer] of [
      [HAIR, "found"],
      [-HAIR, "none"],
    ] as const) {
      const search = new Branching(chain, byLastNeed, 1);
      expect(chain.start(optimum + offset) ? finish(search.decide(Infinity, unmetered)) : "none").toBe(answer);
    }
  }
});

describe("a nogood", () => {
  const { chain } = setUp("tight", 70, 1);
  const place = (target: number, ...pairs: [job: number, server: number][]) => {
    chain.start(target);
    for (const [job, server] of pairs) chain.push(job, server);
  };

  test("covers the same jobs on servers no slower, with a target no higher", () => {
    const nogoods = new Nogoods(chain);
    place(0, [1, 31], [40, 50]);
    nogoods.add();
    const covers = (...state: Parameters<typeof place>) => {
      place(...state);
      return nogoods.covers();
    };
    expect(covers(0, [40, 31], [1, 50])).toBe(true);
    expect(covers(-1, [1, 69], [40, 32])).toBe(true);
    expect(covers(1, [1, 31], [40, 50])).toBe(false);
    expect(covers(0, [1, 30], [40, 69])).toBe(false);
    expect(covers(0, [1, 48], [40, 49])).toBe(false);
    expect(covers(0, [1, 31], [41, 50])).toBe(false);
  });

  test("is kept as the table grows, and forgotten once it is full", () => {
    const remembered = (maxBytes: number) => {
      const nogoods = new Nogoods(chain, maxBytes);
      const each = (act: () => unknown) =>
        Array.from({ length: 70 }, (_, job) => {
          place(0, [job, 0]);
          return act();
        });
      each(() => nogoods.add());
      return each(() => nogoods.covers()).filter(Boolean).length;
    };
    expect(remembered(1e6)).toBe(70);
    expect(remembered(1000)).toBeLessThan(16);
  });
});
