import { createRandom } from "@filterplan/model";

/** Costs and speeds in 1..100, selectivities in hundredths within a range, and up to `degree` predecessors each. */
export function randomInstance(seed, size, [least, most], degree, goal) {
  const random = createRandom(seed);
  const services = Array.from({ length: size }, (_, i) => ({
    id: `C${i}`,
    cost: random.integer(1, 100),
    selectivity: `${random.integer(least, most)}/100`,
    after: [...new Set(Array.from({ length: i && random.integer(0, degree) }, () => `C${random.integer(0, i - 1)}`))],
  }));
  return { services, servers: services.map((_, i) => ({ id: `S${i}`, speed: random.integer(1, 100) })), goal };
}
