import { compile, createRandom } from "@filterplan/model";
import { expect, test } from "vitest";
import { Servers } from "../../src/allocation/state/domains.js";
import { permutations } from "./samples.js";

test("Hall's condition leaves exactly the ranges that some allocation uses", () => {
  const indices = [...Array(6).keys()];
  const all = permutations(6);
  const servers = new Servers(
    compile({
      services: indices.map((i) => ({ id: `C${i}`, cost: i, selectivity: 1 })),
      servers: indices.map((i) => ({ id: `S${i}`, speed: i + 1 })),
    }),
  );
  const random = createRandom(1);
  let possible = 0;
  for (let round = 0; round < 1000; round++) {
    const ends = indices.map(() => [random.integer(0, 5), random.integer(0, 5)].sort());
    const domains = { fastest: Int16Array.from(ends, ([a]) => a), slowest: Int16Array.from(ends, ([, b]) => b) };
    const within = all.filter((ranks) => ranks.every((rank, i) => ends[i][0] <= rank && rank <= ends[i][1]));
    expect(servers.narrow(domains)).toBe(within.length > 0);
    if (within.length === 0) continue;
    possible++;
    expect([...domains.fastest]).toEqual(indices.map((i) => Math.min(...within.map((ranks) => ranks[i]))));
    expect([...domains.slowest]).toEqual(indices.map((i) => Math.max(...within.map((ranks) => ranks[i]))));
    expect(within.map(String)).toContain(String(servers.allocation));
  }
  expect(possible).toBeGreaterThan(100);
});
