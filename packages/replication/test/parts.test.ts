import { compile, createRandom, finish, logOf, type Problem, parseNumber, ratio, unmetered } from "@filterplan/model";
import { expect, test } from "vitest";
import { Forest } from "../src/bounds/ratio-rule.js";
import { equalSplit } from "../src/index.js";
import { demandOf, periodBoundOf } from "../src/staffing/demand.js";
import { Platform } from "../src/staffing/platform.js";
import { staff } from "../src/staffing/staff.js";
import { Prefix } from "../src/volumes/prefix.js";
import { drawServices, palettes, pick } from "./instances.js";

const indices = (length: number) => Array.from({ length }, (_, i) => i);

function permutations(items: number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((first) => permutations(items.filter((i) => i !== first)).map((rest) => [first, ...rest]));
}

test("the forest order has the least work of all the orders that keep to the forest", () => {
  for (let seed = 0; seed < 100; seed++) {
    const random = createRandom(seed);
    const services = indices(5).map((i) => ({
      cost: pick(random, [0, 1, 2, 5, 9]),
      selectivity: pick(random, [0, 0.2, 0.5, 0.9, 1, 1.5, 3]),
      parent: random.integer(-2, i - 1),
    }));
    const work = (order: number[]) =>
      order.reduceRight((rest, i) => services[i].cost + services[i].selectivity * rest, 0);
    const isValid = (order: number[]) => order.every((i, at) => order.indexOf(services[i].parent) < at);
    const forest = new Forest(5);
    services.forEach(({ cost, selectivity, parent }, i) => {
      forest.add(i, Math.log(cost), Math.log(selectivity), parent < 0 ? forest.root : parent);
    });
    const least = Math.min(...permutations(indices(5)).filter(isValid).map(work));
    expect(Math.exp(forest.solve())).toBeCloseTo(least, 9);
    expect(isValid(forest.order())).toBe(true);
    expect(work(forest.order())).toBeCloseTo(least, 9);
  }
});

function leastWork({ cost, selectivity, predecessors }: Problem, service: number, placed: number[]) {
  const works = indices(2 ** placed.length)
    .map((mask) => placed.filter((_, at) => (mask >> at) & 1))
    .filter((set) => [service, ...set].every((i) => predecessors[i].every((j) => set.includes(j))))
    .map((set) => ratio.product([cost[service], ...set.map((j) => selectivity[j])]));
  return works.reduce((a, b) => (ratio.compare(b, a) < 0 ? b : a));
}

test("a prefix gives each service exactly the least volume of any closed set", () => {
  for (let seed = 0; seed < 150; seed++) {
    const random = createRandom(seed);
    const problem = compile({ services: drawServices(random, 9, pick(random, palettes.slice(1))) });
    const prefix = new Prefix(problem, unmetered);
    while (prefix.length < problem.size) {
      const service = pick(
        random,
        indices(9).filter((i) => prefix.isReady(i)),
      );
      const length = random.integer(prefix.lengthRequiredBy(service), prefix.length);
      const work = prefix.exactWork(service, finish(prefix.input(service, length)));
      expect(ratio.compare(work, leastWork(problem, service, prefix.order.slice(0, length))), `seed ${seed}`).toBe(0);
      prefix.push(service, finish(prefix.input(service, prefix.length)));
      if (random.float() < 0.2) prefix.pop();
    }
  }
});

test("staffing finds teams exactly when some way of dealing the servers meets every demand", () => {
  const outcomes = new Set<boolean>();
  for (let seed = 0; seed < 120; seed++) {
    const random = createRandom(seed);
    const palette = pick(random, [["2", "3", "5", "7"], ["4", "9", "10"], palettes[2].speed, palettes[5].speed]);
    const servers = indices(7).map((k) => ({ id: `S${k}`, speed: pick(random, palette) }));
    const services = indices(3).map((i) => ({ id: `C${i}`, cost: 1, selectivity: 1 }));
    const problem = compile({ services, servers, goal: { maxPeriod: 1, replicate: true } });
    const platform = new Platform(problem);
    const speeds = problem.pools.map(({ speed }) => speed);
    const deal = (code: number) => indices(3).map((i) => speeds.filter((_, k) => Math.floor(code / 3 ** k) % 3 === i));
    const sum = (team: typeof speeds) => team.reduce(ratio.plus, ratio.zero);
    // The demands are those that one deal just meets, some of them raised a little.
    const jobs = deal(random.integer(0, 3 ** 7 - 1)).map((team) => {
      const work = ratio.times(sum(team), parseNumber(pick(random, ["1", "1", "1", "0.9", "1.00000000000000000001"])));
      const floor = random.float() < 0.8 ? platform.last : random.integer(0, platform.last);
      return { logWork: logOf(work), exactWork: () => work, floor };
    });
    const meets = (teams: (typeof speeds)[]) =>
      jobs.every(({ exactWork, floor }, i) => {
        const usable = teams[i].filter((speed) => speed.gte(platform.exactSpeed[floor]));
        return usable.length > 0 && ratio.compare(sum(usable), exactWork()) >= 0;
      });
    const demands = jobs.map((job) => demandOf(platform, job, periodBoundOf(problem)));
    const teams = finish(staff(platform, demands, unmetered));
    outcomes.add(teams !== undefined);
    if (teams) expect(meets(platform.poolsOf(teams).map((team) => team.map(({ pool }) => speeds[pool])))).toBe(true);
    else
      expect(
        indices(3 ** 7)
          .map(deal)
          .some(meets),
        `seed ${seed}`,
      ).toBe(false);
  }
  expect(outcomes.size).toBe(2);
});

test("an equal split deals every server, fastest first", () => {
  const services = ["a", "b", "c"].map((id) => ({ id, cost: 1, selectivity: 1 }));
  const servers = [
    { id: "slow", speed: 1, count: 3_000_001 },
    { id: "fast", speed: 2, count: 2 },
  ];
  const team = (fast: number, slow: number) => [...(fast ? [{ pool: 0, count: fast }] : []), { pool: 1, count: slow }];
  expect(equalSplit(compile({ services, servers }))).toEqual([team(1, 1e6), team(1, 1e6), team(0, 1e6 + 1)]);
});
