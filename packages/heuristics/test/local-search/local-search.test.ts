import { readFileSync } from "node:fs";
import { compile, Driver, logOf, parseNumber } from "@filterplan/model";
import { bruteForceFront } from "@filterplan/testkit";
import { describe, expect, it } from "vitest";
import { greedyMin } from "../../src/index.js";
import { localSearch } from "../../src/local-search/index.js";
import { randomInstance } from "./support.js";

const SHAPES = ["any", "chain", "bipartite"];
const GOALS = SHAPES.flatMap((shape) => ["period", "latency"].map((minimize) => [minimize, shape]));

describe("local search", () => {
  it.each(SHAPES)("finds each point of small fronts, with a bound right on it or a hair under (%s)", (shape) => {
    for (let seed = 0; seed < 8; seed++) {
      const instance = randomInstance(seed, 4, [10, 160], shape === "bipartite" ? 0 : seed % 2, { shape });
      const front = bruteForceFront(instance);
      const expectValue = (goal, point) => {
        const result = localSearch({ ...instance, goal: { shape, ...goal } }, { seed });
        expect(result.exact?.[goal.minimize]).toBe(point?.[goal.minimize].toFraction());
      };
      expectValue({ minimize: "period" }, front[0]);
      expectValue({ minimize: "latency" }, front.at(-1));
      front.forEach((point, index) => {
        expectValue({ minimize: "latency", maxPeriod: point.period }, point);
        expectValue({ minimize: "period", maxLatency: point.latency }, point);
        expectValue({ minimize: "latency", maxPeriod: point.period.sub(parseNumber("1e-30")) }, front[index - 1]);
        expectValue({ minimize: "period", maxLatency: point.latency.sub(parseNumber("1e-30")) }, front[index + 1]);
      });
    }
  });

  it("comes within 0.1 % of the best known values", () => {
    const text = readFileSync(new URL("fixtures/best-known.jsonl", import.meta.url), "utf8");
    for (const line of text.trim().split("\n")) {
      const { instance, bestKnown } = JSON.parse(line);
      expect(localSearch(instance, { workLimit: 1e7 })[instance.goal.minimize]).toBeLessThan(bestKnown * 1.001);
    }
  });

  it("finds its way in from outside a tight bound", () => {
    const instance = randomInstance(5, 20, [85, 100], 0, {});
    const { exact, period } = localSearch(instance, { workLimit: 3e6 });
    const goal = { minimize: "latency", maxPeriod: parseNumber(exact.period).mul(parseNumber(1.01)) };
    expect(greedyMin({ ...instance, goal: {} }).period).toBeGreaterThan(1.05 * period);
    expect(localSearch({ ...instance, goal }, { workLimit: 3e6 }).status).toBe("feasible");
  });

  it("walks on from a starting plan", () => {
    const instance = randomInstance(6, 60, [90, 100], 0, { minimize: "latency" });
    const first = localSearch(instance, { workLimit: 3e5 });
    expect(localSearch(instance, { start: first.plan, seed: 1, workLimit: 5e6 }).latency).toBeLessThan(first.latency);
  });

  it("ends by itself", () => {
    expect(localSearch(randomInstance(7, 8, [1, 200], 2, {}), { workLimit: 1e9 }).stoppedBy).toBe("finished");
  });

  it("gives no plan where the precedences allow no bipartite one", () => {
    const services = [
      { id: "a", cost: 1, selectivity: 0.5 },
      { id: "b", cost: 1, selectivity: 0.5, after: ["a"] },
    ];
    expect(localSearch({ services, goal: { shape: "bipartite" } }).status).toBe("unknown");
  });

  it("copes with costs outside the range of a double", () => {
    const instance = randomInstance(8, 12, [50, 120], 1, { minimize: "latency" });
    const services = instance.services.map((service) => ({ ...service, cost: `${service.cost}e900` }));
    const [plain, vast] = [instance, { ...instance, services }].map((input) => localSearch(input, { workLimit: 3e6 }));
    expect(logOf(parseNumber(vast.latency)) - 900 * Math.LN10).toBeCloseTo(Math.log(plain.latency), 6);
  });

  it.each(GOALS)("has a plan early and pauses often on 1,000 services (%s, %s)", (minimize, shape) => {
    const instance = randomInstance(9, 1000, [1, 200], shape === "bipartite" ? 0 : 2, { minimize, shape });
    const driver = new Driver(compile(instance));
    const steps = driver.steps(localSearch);
    for (let before = 0; driver.work < 4e6 && !steps.next().done; before = driver.work) {
      expect(driver.work - before).toBeLessThan(3e6);
    }
    expect(driver.best).toBeDefined();
  });
});
