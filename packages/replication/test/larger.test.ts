import { createRandom, type InstanceInput, parseNumber } from "@filterplan/model";
import { expect, test } from "vitest";
import { replicatedPeriod } from "../src/index.js";
import { needlessServers, proofAlone, solve } from "./checks.js";
import { drawServices, palettes, pick } from "./instances.js";

type Services = ReturnType<typeof drawServices>;

/** The fewest servers of speed 1 for a period: a dynamic program over all sets, with all closed subsets tried. */
function fewestServers(services: Services, isChain: boolean, period: number): number {
  const number = (text: string) => parseNumber(text).valueOf();
  const needs = services.map(({ after }) =>
    after.reduce((mask, id) => mask | (1 << services.findIndex((s) => s.id === id)), 0),
  );
  const sets = Array.from({ length: 2 ** services.length }, (_, set) => set).filter((set) =>
    needs.every((mask, i) => !((set >> i) & 1) || (mask & ~set) === 0),
  );
  const [cost, selectivity] = [services.map((s) => number(s.cost)), services.map((s) => number(s.selectivity))];
  const volume = sets.map((set) =>
    selectivity.reduce((product, value, i) => ((set >> i) & 1 ? product * value : product), 1),
  );
  const fewest = new Map([[0, 0]]);
  for (const set of sets) {
    needs.forEach((mask, i) => {
      if ((set >> i) & 1 || mask & ~set) return;
      const isChoice = (other: number) => (isChain ? other === set : (other & ~set) === 0 && (mask & ~other) === 0);
      const least = Math.min(...volume.filter((_, at) => isChoice(sets[at])));
      const servers = (fewest.get(set) as number) + Math.max(1, Math.ceil((cost[i] * least) / period));
      fewest.set(set | (1 << i), Math.min(servers, fewest.get(set | (1 << i)) ?? Infinity));
    });
  }
  return fewest.get(2 ** services.length - 1) as number;
}

test("8 services on identical workers match a dynamic program", () => {
  for (let seed = 0; seed < 25; seed++) {
    const random = createRandom(seed);
    const services = drawServices(random, 8, pick(random, palettes.slice(0, 3)));
    const [servers, shape] = [pick(random, [10, 30, 1000, 1e6]), pick(random, ["any", "chain"] as const)];
    const result = proofAlone({ services, servers, goal: { shape, replicate: true } }, { workLimit: 1e9 });
    expect(result.status).toBe("optimal");
    expect(fewestServers(services, shape === "chain", Number(result.period) * (1 + 1e-12))).toBeLessThanOrEqual(
      servers,
    );
    expect(fewestServers(services, shape === "chain", Number(result.period) * (1 - 1e-9))).toBeGreaterThan(servers);
  }
});

test("the least period can need a plan that no chain with leaves gives", () => {
  // Each expander is required by one service alone, and in a line one of them would feed the other's.
  const services = [
    { id: "split-a", cost: 1, selectivity: 4 },
    { id: "read-a", cost: 1, selectivity: "1/2", after: ["split-a"] },
    { id: "split-b", cost: 1, selectivity: 4 },
    { id: "read-b", cost: 1, selectivity: "1/2", after: ["split-b"] },
  ];
  const period = (shape: "any" | "chain") => solve({ services, servers: 10, goal: { shape, replicate: true } }).period;
  expect([period("any"), period("chain")]).toEqual([1, 2]);
});

function pipeline(size: number, seed: number, selectivities: [number, number]) {
  const random = createRandom(seed);
  return Array.from({ length: size }, (_, i) => ({
    id: `C${i}`,
    cost: random.integer(1, 100),
    selectivity: `${random.integer(...selectivities)}/100`,
    after: [...new Set(Array.from({ length: i && random.integer(0, 2) }, () => `C${random.integer(0, i - 1)}`))],
  }));
}

const threePools = [48, 3, 71].map((speed) => ({ id: `speed-${speed}`, speed, count: 1000 }));

test("12 services with precedence on 10,000 workers are proven", () => {
  const instance = { services: pipeline(12, 1, [90, 100]), servers: 10_000, goal: { replicate: true } };
  const result = solve(instance, 1e7);
  expect(result.status).toBe("optimal");
  expect(needlessServers(instance, result)).toEqual([]);
});

test("50 weak filters on three pools come within 2 % of the bound", () => {
  const instance = { services: pipeline(50, 1, [90, 100]), servers: threePools, goal: { replicate: true } };
  expect(replicatedPeriod(instance, { workLimit: 5e7, gap: 0.02 }).gap).toBeLessThanOrEqual(0.02);
});

test("10,000 services on a million workers get a good plan with little work", () => {
  const instance = { services: pipeline(10_000, 1, [1, 200]), servers: 1e6, goal: { replicate: true } };
  expect(replicatedPeriod(instance, { workLimit: 5e7, gap: 0.05 }).gap).toBeLessThanOrEqual(0.05);
});

test.each(["any", "chain"] as const)("a large %s plan between the two extremes beats both on its goal", (shape) => {
  const servers = Array.from({ length: 200 }, (_, k) => ({ id: `S${k}`, speed: 1 + k / 7 }));
  const base = { services: pipeline(30, 2, [50, 120]), servers };
  const run = (goal: InstanceInput["goal"]) => solve({ ...base, goal: { ...goal, shape, replicate: true } }, 3e6);
  const [fast, prompt] = [run({ minimize: "period" }), run({ minimize: "latency" })];
  const maxLatency = Math.sqrt(Number(fast.latency) * Number(prompt.latency));
  const maxPeriod = Math.sqrt(Number(fast.period) * Number(prompt.period));
  expect(run({ minimize: "period", maxLatency }).period).toBeLessThan(Number(prompt.period));
  expect(run({ minimize: "latency", maxPeriod }).latency).toBeLessThan(Number(fast.latency));
});

test("a goal without replicate is refused", () => {
  expect(() => replicatedPeriod({ services: pipeline(3, 1, [1, 100]), goal: { replicate: false } })).toThrow(
    /replicate is not set/,
  );
});
